import { serve } from '../test/support/cli.js';
import { EASY_NOUNS } from '../test/support/game.js';
import { time } from './measure.js';

const headers = { 'content-type': 'application/json' };

/** A real server, whose requests give how many milliseconds they took. */
export async function startGameServer(dataDir: string) {
  const start = performance.now();
  const server = await serve(dataDir, '--rate-limit', '0');
  const request = async (path: string, init: RequestInit) => {
    const response = await fetch(server.address + path, init);
    const body = await response.text();
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${body}`);
  };
  return {
    ...server,
    startTime: performance.now() - start,
    get: (path: string) => time(() => request(path, { headers: { accept: 'text/html, */*;q=0.1' } })),
    play: (changes = {}) =>
      time(() =>
        request('/api/v1/game/start', {
          method: 'POST',
          headers,
          body: JSON.stringify({ ...EASY_NOUNS, ...changes }),
        }),
      ),
  };
}

export type GameServer = Awaited<ReturnType<typeof startGameServer>>;
