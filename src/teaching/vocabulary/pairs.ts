import { compareText } from '../../base/compare.js';
import { booleanLiteral, type Key, numberOf, textOf } from '../../rdf/keys.js';
import { PreparedSelect, type Solution } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import type { SourceKind } from '../languages/source-kinds.js';
import { isLevel, type Level, levelsKey } from '../levels/cefr.js';
import type { VocabularySource } from './sources.js';
import { type WordClass, wordClassOf } from './word-class.js';

/** One lexicon's word that a lemma stands for a concept. */
export interface Attestation {
  source: VocabularySource;
  entry: Key;
  sense: Key;
  synset: Key;
  /** The lemma as a literal, with the lexicon's own language tag. */
  word: Key;
  /** Whether no other member of the synset is listed before it. */
  isHead: boolean;
}

/** A lemma in one part of speech, across all the lexicons of its language. */
export interface Lemma {
  text: string;
  pos: WordClass;
  /** The worst, because a small lexicon credits "ancora" (anchor) with the uses of an adverb that it lacks. */
  rank: number | undefined;
  level: Level | undefined;
  pairs: Pair[];
}

/** A lemma in one meaning. */
export interface Pair {
  lemma: Lemma;
  concept: Key;
  /** Whether the concept is in the Interlingual Index, so that English can speak for it. */
  isLinked: boolean;
  /** In the order of the sources. The first one's sense carries what is decided. */
  attestations: [Attestation, ...Attestation[]];
  isStarter: boolean;
  /** Its place among the lemma's senses, by a reference wordnet if one has it. */
  number: number;
  /** How often a reference wordnet's corpus met it. */
  count: number;
}

type EntryRow = Solution<'entry' | 'word', 'pos' | 'level' | 'rank'>;
type SenseRow = Solution<'sense' | 'synset' | 'isStarter' | 'isHead', 'ili' | 'number' | 'count'>;

/** Of one lexicon, the commonest first. It bounds memory, and no learner gets that far. */
const MOST_ENTRIES = 80_000;
/** Most of a reference wordnet this large is too obscure to teach, and is not worth reading. */
const FULL_WORDNET_SENSES = 20_000;

const TRUE = booleanLiteral(true);

export function isFrom({ attestations }: Pair, kind: SourceKind): boolean {
  return attestations.some(({ source }) => source.kind === kind);
}

export function isFullWordnet({ kind, lexicon }: VocabularySource): boolean {
  return kind === 'reference' && lexicon.senses > FULL_WORDNET_SENSES;
}

/** The lemmas of a language that might be taught, each with all its meanings. */
export function readLemmas(
  store: Store,
  sources: readonly VocabularySource[],
  matched: ReadonlyMap<Key, Key>,
): Lemma[] {
  const sensesOf = new PreparedSelect<SenseRow>(store, 'teaching/queries/senses');
  const lemmas = new Map<string, Lemma>();
  for (const source of sources) {
    for (const { entry, word, pos: posKey, level = '', rank } of readEntries(store, source)) {
      const [text, pos] = [textOf(word), wordClassOf(posKey, entry)];
      if (pos === undefined) continue;
      const lemma = lemmas.get(`${pos} ${text}`) ?? {
        text,
        pos,
        rank: undefined,
        level: undefined,
        pairs: [],
      };
      lemmas.set(`${pos} ${text}`, lemma);
      if (rank !== undefined) lemma.rank = Math.max(lemma.rank ?? 0, numberOf(rank));
      lemma.level ??= [textOf(level)].find(isLevel);
      for (const row of sensesOf.all({ entry })) {
        const { sense, synset, ili } = row;
        const attestation = { source, entry, sense, synset, word, isHead: row.isHead === TRUE };
        addSense(lemma, ili ?? matched.get(synset) ?? synset, attestation, row);
      }
    }
  }
  // What is decided must not depend on the order in which lexicons arrived.
  return [...lemmas]
    .sort(([one], [other]) => compareText(one, other))
    .flatMap(([, lemma]) => (lemma.pairs[0] ? lemma : []));
}

function addSense(lemma: Lemma, concept: Key, attestation: Attestation, row: SenseRow): void {
  const isReference = attestation.source.kind === 'reference';
  const [number, count] = [numberOf(row.number) || 1, isReference ? numberOf(row.count) : 0];
  const isStarter = row.isStarter === TRUE;
  const known = lemma.pairs.find((pair) => pair.concept === concept);
  if (known === undefined) {
    const isLinked = row.ili !== undefined;
    lemma.pairs.push({ lemma, concept, isLinked, attestations: [attestation], isStarter, number, count });
    return;
  }
  if (isReference && !known.attestations.some(({ source }) => source.kind === 'reference'))
    known.number = number;
  known.count = Math.max(known.count, count);
  known.isStarter ||= isStarter;
  if (!known.attestations.some(({ source }) => source === attestation.source))
    known.attestations.push(attestation);
}

function readEntries(store: Store, source: VocabularySource): EntryRow[] {
  const { key: lexicon, id } = source.lexicon;
  const select = new PreparedSelect<EntryRow>(
    store,
    `teaching/queries/${isFullWordnet(source) ? 'entries-in-use' : 'entries'}`,
  );
  const commonestFirst = (one: EntryRow, other: EntryRow): number =>
    compareText(one.level ?? '~', other.level ?? '~') || compareText(one.entry, other.entry);

  let rows: EntryRow[] = [];
  for (const row of select.stream({ lexicon, levels: levelsKey(id) })) {
    if (rows.push(row) === 2 * MOST_ENTRIES) rows = rows.sort(commonestFirst).slice(0, MOST_ENTRIES);
  }
  return rows.length > MOST_ENTRIES ? rows.sort(commonestFirst).slice(0, MOST_ENTRIES) : rows;
}
