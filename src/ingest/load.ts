import { LemongroveError } from '../errors.js';
import type { ReadOptions } from '../formats/reader.js';
import type { Key } from '../rdf/keys.js';
import type { Transaction } from '../store/transaction.js';
import type { Finding } from '../validation/finding.js';
import { readSource } from './read.js';
import type { Source } from './sources.js';

export interface LoadedSource {
  source: Source;
  graphs: Key[];
  findings: Finding[];
}

/** Writes the graphs of a source into the transaction, each in place of any that had its name. */
export async function loadSource(
  transaction: Transaction,
  source: Source,
  options: ReadOptions,
  onProgress: (fraction: number) => void,
): Promise<LoadedSource> {
  const loaded: LoadedSource = { source, graphs: [], findings: [] };
  for await (const event of readSource({ source, options, storeFile: transaction.store.file })) {
    if (event.type === 'graph') {
      transaction.clearGraph(event.graph);
      loaded.graphs.push(event.graph);
    } else if (event.type === 'triples') {
      transaction.addBatch(event.graph, event.batch);
      onProgress(event.progress);
    } else if (event.type === 'findings') loaded.findings = event.findings;
  }
  if (loaded.graphs.length === 0)
    throw new LemongroveError('data', `${source.name}: there is no lexicon in it.`);
  return loaded;
}

/** Gives findings their lines. That takes a second reading, so that an import need not remember every line. */
export async function locateFindings(
  findings: Finding[],
  source: Source,
  options: ReadOptions,
  storeFile: string,
): Promise<void> {
  const unplaced = findings.flatMap((finding) =>
    finding.line === null && finding.key ? [{ finding, key: finding.key }] : [],
  );
  if (unplaced.length === 0) return;
  const locate = unplaced.flatMap(({ key }) => [key, ownerOf(key)]);
  for await (const event of readSource({ source, options, storeFile, locate })) {
    if (event.type !== 'lines') continue;
    for (const { finding, key } of unplaced)
      finding.line = event.lines.get(key) ?? event.lines.get(ownerOf(key)) ?? null;
  }
}

function ownerOf(key: Key): Key {
  return key.replace(/#.*/, '');
}
