import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packagePath } from '../../src/package.js';
import { openState } from '../../src/state/state.js';
import { trapDataDir } from '../quiz/fixture.js';
import { cli, spawnCli } from '../support/cli.js';
import { scratchFolder } from '../support/files.js';
import { PASSWORD } from '../support/postgres.js';
import { stateUrlFor } from '../support/state.js';

const read = (path: string) => readFileSync(packagePath(path), 'utf8');

test('the server runs with the environment of the Compose file, and passes the image’s health check', async () => {
  const dataDir = await trapDataDir();
  const values = { DOMAIN: 'words.example', POSTGRES_PASSWORD: PASSWORD };
  const variables = [...read('deploy/compose.yaml').matchAll(/^ +((?:LEMONGROVE_|PG)\w+): (.*)/gm)];
  const env = Object.fromEntries(
    variables.map(([, name, value]) => [name, value!.replace(/\$\{(\w+).*\}/, (_, key) => values[key])]),
  );
  const help = (await cli(dataDir, 'serve', '--help')).replace(/\s+/g, ' ');
  const named = `${read('Dockerfile')} ${read('deploy/compose.yaml')}`.match(/LEMONGROVE_\w+/g)!;
  expect(named.filter((name) => !help.includes(`env: ${name})`))).toEqual([]);

  env.LEMONGROVE_STATE_URL = (await stateUrlFor(dataDir))!.replace(`:${PASSWORD}`, '');
  const server = spawnCli(dataDir, ['serve', '--port', '0', '--lazy', '--verbose'], { env });
  onTestFinished(() => void server.child.kill());
  await vi.waitFor(
    () => expect(server.output.stdout).toContain('published as https://words.example'),
    60_000,
  );
  const address = /ready at (\S+)/.exec(server.output.stdout)![1]!;
  const learner = await fetch(`${address}/api/v1/users/me`);
  expect(learner.headers.get('set-cookie')).toContain('Secure');

  const check = /^HEALTHCHECK .*? CMD (.*)/m.exec(read('Dockerfile'))![1]!;
  const runCheck = () =>
    promisify(exec)(check, { env: { PATH: process.env.PATH, LEMONGROVE_PORT: new URL(address).port } });
  await runCheck();
  server.child.kill();
  await server.done;
  await expect(runCheck()).rejects.toMatchObject({ code: 1 });
});

test('the guide’s backups and its move run', async () => {
  const [dataDir, cwd] = [await trapDataDir(), scratchFolder()];
  const commands = read('docs/deployment.md').match(/(?<=^lemongrove )(state|backup|--data-dir).*/gm)!;
  expect(commands).toHaveLength(3);
  await (await openState(dataDir)).close();
  const env = { LEMONGROVE_STATE_URL: await stateUrlFor(dataDir) };
  for (const command of commands)
    expect(await spawnCli(dataDir, command.split(' '), { cwd, env }).done, command).toMatchObject({
      code: 0,
    });
  expect(await cli(`${cwd}/restored`, 'lexicons')).toBe(await cli(dataDir, 'lexicons'));
});
