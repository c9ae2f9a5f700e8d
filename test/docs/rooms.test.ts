import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/base/package.js';
import { clientMessageSchema, serverMessageSchema } from '../../src/web/rooms/schemas.js';
import { scratchFile } from '../support/files.js';
import { openGuide } from '../support/guides.js';
import { TestPlayer } from '../support/rooms.js';
import { useServers } from '../web/rooms/server.js';

const guide = openGuide('docs/reference/rooms-api.md');
const start = useServers();

test('the page lists every message', () => {
  const types = [...clientMessageSchema.options, ...serverMessageSchema.options].map(
    ({ shape }) => shape.type.value,
  );
  expect(
    guide.text
      .split('## Messages')[1]!
      .match(/(?<=^\| `)[a-z:_]+(?=`)/gm)!
      .sort(),
  ).toEqual(types.sort());
});

test('the bot plays a game', async () => {
  const { address } = await start();
  const ada = new TestPlayer(address, 'Ada');
  const code = await ada.create({ rounds: 1 });
  await ada.enter(code);
  const script = scratchFile('bot.mjs', guide.take('js')[0]!.code);
  symlinkSync(packagePath('node_modules'), join(dirname(script), 'node_modules'));
  const bot = promisify(execFile)(process.execPath, [script, address, code]);
  await ada.next('room:state', ({ players }) => players.length === 2);
  ada.send('room:start');
  ada.send('game:answer', { questionId: (await ada.next('game:question')).id, answerId: 1 });
  expect((await ada.next('game:answer_result')).answers).toHaveLength(2);
  expect((await bot).stdout).toContain("name: 'Bot'");
});
