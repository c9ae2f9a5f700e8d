import { groupBy } from '../../base/grouping.js';
import type { Key } from '../../rdf/keys.js';
import { textOf } from '../../rdf/keys.js';
import type { Solution } from '../../sparql/prepared.js';
import { vocabularyKey } from '../../teaching/vocabulary/taught-words.js';
import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import { wordClassKey } from '../../teaching/vocabulary/word-class.js';
import type { PoolWord } from '../word.js';
import type { Source } from './source.js';

/** What the words of a group have in common, as candidates.rq names it. */
export type Tie = 'topic' | 'hypernym' | 'second hypernym' | 'field' | 'level' | 'part of speech';

export interface Group {
  tie: Tie;
  /** The topic, the hypernym and so on. */
  term: Key;
  words: PoolWord[];
}

/** The senses of each group, by its tie and its term apart by a line end. */
export function buildCandidates(
  source: Source,
  language: string,
  pos: WordClass,
): Promise<Map<string, Key[]>> {
  return selectGroups(source, vocabularyKey(language), pos);
}

/** The same for the words that are played in one deck only. */
export function buildDeckCandidates(
  source: Source,
  deck: Key,
  _language: string,
  pos: WordClass,
): Promise<Map<string, Key[]>> {
  return selectGroups(source, deck, pos);
}

async function selectGroups(source: Source, vocabulary: Key, pos: WordClass): Promise<Map<string, Key[]>> {
  const rows = await source.select<Solution<'sense' | 'tie' | 'group'>>('candidates', {
    vocabulary,
    pos: wordClassKey(pos),
  });
  const groups = groupBy(rows, ({ tie, group }) => `${textOf(tie)}\n${group}`);
  return new Map([...groups].map(([name, members]) => [name, members.map(({ sense }) => sense)]));
}

/** Where the distractors of each word are looked for. */
export class Candidates {
  readonly #groups = new Map<string, Group>();
  readonly #groupsOf = new Map<Key, Group[]>();

  /** A deck's own words are in the groups of the taught ones, its `parent`, but are not offered as distractors. */
  constructor(
    members: ReadonlyMap<string, readonly Key[]>,
    words: readonly PoolWord[],
    private readonly parent?: Candidates,
  ) {
    const bySense = new Map(words.map((word) => [word.sense, word]));
    for (const [name, senses] of members) {
      const [tie, term] = name.split('\n') as [Tie, Key];
      const own = senses.flatMap((sense) => bySense.get(sense) ?? []);
      const group = parent ? parent.#groups.get(name) : { tie, term, words: own };
      if (group === undefined) continue;
      this.#groups.set(name, group);
      for (const { sense } of own) this.#groupsOf.set(sense, [...(this.#groupsOf.get(sense) ?? []), group]);
    }
  }

  groupsOf(word: PoolWord, tie: Tie): Group[] {
    const groups = this.#groupsOf.get(word.sense);
    return groups ? groups.filter((group) => group.tie === tie) : (this.parent?.groupsOf(word, tie) ?? []);
  }
}
