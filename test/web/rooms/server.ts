import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll } from 'vitest';
import { type ServerOptions, startServer } from '../../../src/web/server.js';
import type { ServerSettings } from '../../../src/web/settings.js';
import { trapDataDir } from '../../quiz/fixture.js';
import { scratchFolder } from '../../support/files.js';
import { answersTo, storedRoom } from '../../support/rooms.js';
import { stateUrlFor, testState } from '../../support/state.js';

/** Gives a function that starts a server in this process, which is stopped after the test. */
export function useServers() {
  let lexicons: string;
  const stops: (() => Promise<void>)[] = [];
  beforeAll(async () => {
    lexicons = await trapDataDir();
    mkdirSync(join(lexicons, 'quiz-cache'));
  });
  afterEach(async () => {
    await Promise.all(stops.splice(0).map((stop) => stop()));
  });

  return async (
    settings: Partial<ServerSettings> = {},
    options: Partial<ServerOptions> & { beside?: string } = {},
  ) => {
    const { beside, ...more } = options;
    const dataDir = beside ?? scratchFolder();
    for (const name of beside ? [] : ['lexicon.sqlite', 'quiz-cache'])
      symlinkSync(join(lexicons, name), join(dataDir, name));
    const server = await startServer({
      dataDir,
      stateUrl: await stateUrlFor(dataDir),
      host: '127.0.0.1',
      port: 0,
      settings: { roundTime: 60, roundPause: 0.05, roomGrace: 60, ...settings },
      ...more,
    });
    const state = await testState(dataDir);
    let stopped: Promise<void> | undefined;
    const stop = () => (stopped ??= server.close());
    stops.push(() => stop().then(state.close));
    const keyTo = async (code: string, { id }: { id: string }) =>
      answersTo(await storedRoom(state, code), id);
    return { address: server.address, dataDir, state, stop, keyTo };
  };
}
