import { readRecords } from '../formats/mapping/from-rdf.js';
import type { LexicalRecord, LexiconRecord, Relation, SynsetRecord } from '../formats/records.js';
import type { Key } from '../rdf/keys.js';
import type { Pos } from '../rdf/parts-of-speech.js';
import type { ExportJob } from './job.js';

// What the formats that are not RDF or WN-LMF show of a lexicon. Every id here is a key.

export interface Word {
  key: Key;
  lemma: string;
  pos: Pos;
  forms: string[];
  meanings: Meaning[];
}

export interface Meaning {
  key: Key;
  word: Word;
  synset: Key;
  number: number;
  examples: string[];
}

export interface Contents {
  lexicon: LexiconRecord;
  words: Word[];
  /** Streamed, each with its members in order. */
  synsets: Iterable<[SynsetRecord, Meaning[]]>;
}

export function readContents({ store, warn }: ExportJob, graph: Key): Contents {
  const records = readRecords(store, graph, (key) => key);
  const lexicon = records.next().value as LexiconRecord;
  if (lexicon.extends) {
    warn(
      `What ${lexicon.id} adds to the words and synsets of ${lexicon.extends.id} needs RDF or WN-LMF, and is left out.`,
    );
  }
  const words: Word[] = [];
  const bySynset = new Map<Key, Meaning[]>();
  let record: LexicalRecord | undefined = records.next().value;
  for (; record?.type === 'entry'; record = records.next().value) {
    const { id, lemma, pos, forms = [], senses } = record;
    const word: Word = { key: id, lemma: lemma.text, pos, forms: textsOf(forms), meanings: [] };
    word.meanings = senses.map(({ id: key, synset, n, examples }, index) => ({
      key,
      word,
      synset,
      number: n ?? index + 1,
      examples: textsOf(examples),
    }));
    for (const meaning of word.meanings) {
      if (!bySynset.get(meaning.synset)?.push(meaning)) bySynset.set(meaning.synset, [meaning]);
    }
    words.push(word);
  }
  function* synsets(): Generator<[SynsetRecord, Meaning[]]> {
    for (; record; record = records.next().value) {
      if (record.type !== 'synset') continue;
      yield [record, inOrder(bySynset.get(record.id) ?? [], record.members)];
      bySynset.delete(record.id);
    }
  }
  return { lexicon, words, synsets: synsets() };
}

/** A source's list of members may leave senses out. Those come last. */
function inOrder(meanings: Meaning[], members: readonly Key[] = []): Meaning[] {
  const places = new Map(members.map((key, place) => [key, place]));
  const placeOf = ({ key }: Meaning): number => places.get(key) ?? members.length;
  return meanings.sort((one, other) => placeOf(one) - placeOf(other));
}

export function textsOf(texts: readonly { text: string }[] = []): string[] {
  return texts.map(({ text }) => text);
}

/** The names of the targets by relation, both sorted. */
export function groupRelations(
  relations: readonly Relation[] = [],
  nameOf: (key: Key) => string,
): [string, string[]][] {
  const names = [...new Set(relations.map(({ name }) => name))].sort();
  return names.map((name) => {
    const targets = relations
      .filter((relation) => relation.name === name)
      .map(({ target }) => nameOf(target));
    return [name, [...new Set(targets)].sort()];
  });
}
