import { createReadStream, createWriteStream, existsSync, statSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { SourceFile } from '../../formats/reader.js';
import { SizeBudget } from './budget.js';

const STANDARD_INPUT = ['-', '/dev/stdin'];

export function isPipe(name: string): boolean {
  if (STANDARD_INPUT.includes(name)) return true;
  return existsSync(name) && statSync(name).isFIFO();
}

/** Readers go through a source more than once, so what comes down a pipe is kept in a file. */
export async function drainPipe(name: string, workspace: string, maxSize: number): Promise<SourceFile> {
  const isStandard = STANDARD_INPUT.includes(name);
  const folder = await mkdtemp(join(workspace, 'piped-'));
  const file = { name: isStandard ? 'stdin' : name, path: join(folder, 'content') };
  const input = isStandard ? process.stdin : createReadStream(name);
  await pipeline(new SizeBudget(file.name, maxSize).meter(input), createWriteStream(file.path));
  return file;
}
