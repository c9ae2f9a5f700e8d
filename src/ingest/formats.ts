import { isGwnJson, readGwnJson } from '../formats/gwn-json.js';
import { isLmf, readLmf } from '../formats/lmf/reader.js';
import { isOmwTab, readOmwTab } from '../formats/omw-tab.js';
import { isRdf, readRdf } from '../formats/rdf/reader.js';
import { type Reader, syntaxError } from '../formats/reader.js';
import { readStarter } from '../formats/starter.js';
import { readHead } from '../formats/text.js';
import { readWndb } from '../formats/wndb/reader.js';
import type { Source } from './sources.js';

/** The first that recognises the start of a file reads it, so the more particular come first. */
const FORMATS: [recognise: (head: string) => boolean, read: Reader][] = [
  [isLmf, readLmf],
  [isGwnJson, readGwnJson],
  [isOmwTab, readOmwTab],
  [isRdf, readRdf],
];

/** Chooses a reader by what the source holds, whatever it is called. */
export async function chooseReader(source: Source): Promise<Reader> {
  if (source.format === 'starter') return readStarter;
  if (source.format === 'wndb') return readWndb;
  const head = await readHead(source);
  const reader = FORMATS.find(([recognise]) => recognise(head))?.[1];
  if (reader) return reader;
  throw syntaxError(source, undefined, 'its format is not one that Lemongrove reads.');
}
