import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/package.js';
import { stateUrlFor } from './state.js';

export const CLI = packagePath('dist', 'cli', 'main.js');

export function spawnCli(
  dataDir: string,
  args: string[],
  { env = {}, cwd = undefined as string | undefined } = {},
) {
  const child = spawn(process.execPath, [CLI, '--data-dir', dataDir, ...args], {
    env: { ...process.env, ...env },
    cwd,
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const done = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, done };
}

/** Runs the built command to its end. */
export function runCli(dataDir: string, ...args: string[]) {
  const { child, done } = spawnCli(dataDir, args);
  child.stdin.end();
  return done;
}

/** Runs the built command, which must succeed, and returns what it printed. */
export async function cli(dataDir: string, ...args: string[]) {
  const { code, stdout, stderr } = await runCli(dataDir, ...args);
  if (code !== 0) throw new Error(`lemongrove ${args.join(' ')} exited with ${code}:\n${stderr}`);
  return stdout;
}

/** Starts `lemongrove serve` on a free loopback port, and waits until it is ready. */
export async function serve(dataDir: string, ...args: string[]) {
  const { child, output, done } = spawnCli(dataDir, ['serve', '--port', '0', ...args], {
    env: {
      LEMONGROVE_LAZY: process.env.LEMONGROVE_LAZY ?? 'true',
      LEMONGROVE_STATE_URL: await stateUrlFor(dataDir),
    },
  });
  const address = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /ready at (\S+)/.exec(output.stdout)?.[1];
      if (found) resolve(found);
    });
    done.then(({ stderr }) => reject(new Error(`The server ended:\n${stderr}`)));
  });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return done;
  };
  return { address, pid: child.pid!, output, stop };
}
