import { existsSync, statSync } from 'node:fs';
import { LemongroveError } from '../errors.js';
import type { SourceFile } from '../formats/reader.js';
import { isWndbFolder } from '../formats/wndb/folder.js';
import { PRINCETON_FOLDER } from '../formats/wndb/princeton.js';
import { packagePath } from '../package.js';

export interface Source extends SourceFile {
  /** For a folder. A file is recognised by its content. */
  format?: 'wndb' | 'starter';
}

export async function resolveSource(name: string): Promise<Source[]> {
  if (name === 'pwn') return [{ name, path: PRINCETON_FOLDER, format: 'wndb' }];
  if (name === 'starter') return [{ name, path: packagePath('data', 'starter'), format: 'starter' }];
  if (!existsSync(name))
    throw new LemongroveError('not-found', `${name}: there is no such file, folder or project.`);
  if (statSync(name).isDirectory() && isWndbFolder(name)) return [{ name, path: name, format: 'wndb' }];
  return [{ name, path: name }];
}
