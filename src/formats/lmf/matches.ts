import { parseKey, resourceKey } from '../../rdf/iris.js';
import type { Metadata, SynsetRecord } from '../records.js';

// A WN-LMF relation cannot leave its document, so matches travel at the end of the synset's dc:relation:
// "skos:exactMatch /id/words-it/words-it-1 /id/words-de/words-de-1".

const MATCHES = /(?:^|; )skos:exactMatch ((?:\/id\/[^\s/#]+\/[^\s/#]+ ?)+)$/;

export function packMatches({ meta, matches }: SynsetRecord): Metadata | undefined {
  if (!matches?.length) return meta;
  const list = `skos:exactMatch ${matches.map(({ lexicon, id }) => resourceKey(lexicon, id)).join(' ')}`;
  return { ...meta, relation: meta?.relation ? `${meta.relation}; ${list}` : list };
}

export function unpackMatches(synset: SynsetRecord): void {
  if (synset.meta?.relation === undefined) return;
  const { relation, ...rest } = synset.meta;
  const found = MATCHES.exec(relation);
  const matches = found?.[1]?.split(' ').map(readMatch);
  if (!found || !matches?.every((match) => match !== undefined)) return;
  synset.matches = matches;
  synset.meta = found.index > 0 ? { ...rest, relation: relation.slice(0, found.index) } : rest;
}

function readMatch(key: string): { lexicon: string; id: string } | undefined {
  try {
    const { lexicon, id } = parseKey(key) ?? {};
    return lexicon && id && resourceKey(lexicon, id) === key ? { lexicon, id } : undefined;
  } catch {
    // It only looked like a key, and stays text.
    return undefined;
  }
}
