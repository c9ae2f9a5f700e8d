import { execFile, execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { corpusPath, scratchFile } from './files.js';
import { lmfDifferences } from './lmf-compare.js';

export const unpack = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });

/** What xmllint has against the document, which is pointed at a local copy of its DTD. */
export async function dtdFaults(xml: string) {
  const dtd = pathToFileURL(corpusPath('gwa', 'WN-LMF-1.4.dtd'));
  const doctype = `<!DOCTYPE LexicalResource SYSTEM "${dtd}">`;
  const path = scratchFile('export.xml', xml.replace(/(?<=\?>)\s*(<!DOCTYPE[^>]*>)?/, doctype));
  const lint = promisify(execFile)('xmllint', ['--nonet', '--noout', '--stream', '--valid', path]);
  return lint.then(
    () => '',
    (error) => String(error).slice(0, 1000),
  );
}

export async function expectWhole(original: string, copy: { xml: string; warnings: string[] }) {
  const faults = dtdFaults(copy.xml);
  expect(lmfDifferences(original, copy.xml)).toEqual([]);
  expect(copy.warnings).toEqual([]);
  expect(await faults).toBe('');
}
