import { readdirSync, readFileSync } from 'node:fs';
import { spawnCli } from '../test/support/cli.js';

// Memory is read from /proc, so the benchmark needs Linux.

function statusMegabytes(pid: number, field: string) {
  try {
    return (
      Number(
        new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0,
      ) / 1024
    );
  } catch {
    // It ended a moment ago.
    return 0;
  }
}

function family(pid: number): number[] {
  try {
    const tasks = readdirSync(`/proc/${pid}/task`);
    const children = tasks.flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return [pid, ...children.map(Number).flatMap(family)];
  } catch {
    return [];
  }
}

/** The memory of a process and its children, without the store's pages, which the system shares and can drop. */
export const privateMegabytes = (pid: number) =>
  family(pid).reduce((sum, member) => sum + statusMegabytes(member, 'RssAnon'), 0);

/** Runs a command, which must succeed, and gives its wall time and its peak resident memory. */
export async function measureCommand(dataDir: string, ...args: string[]) {
  const start = performance.now();
  const { child, done } = spawnCli(dataDir, args);
  let megabytes = 0;
  const watch = setInterval(
    () => (megabytes = Math.max(megabytes, statusMegabytes(child.pid!, 'VmHWM'))),
    50,
  );
  const { code, stderr } = await done;
  clearInterval(watch);
  if (code !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

export const hasChildren = (pid: number) => family(pid).length > 1;
