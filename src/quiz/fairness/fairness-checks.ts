import { LRUCache } from 'lru-cache';
import { fold } from '../../rdf/folding.js';
import type { Key } from '../../rdf/keys.js';
import { DEFAULT_BASE, literal, textOf } from '../../rdf/keys.js';
import { lg, ontolex } from '../../rdf/vocabulary.js';
import type { Bindings, Solution } from '../../sparql/prepared.js';
import { PreparedSelect } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import { vocabularyKey } from '../../teaching/vocabulary/taught-words.js';
import { findForms } from '../../wordnet/indexes/search-index.js';
import { Repository } from '../../wordnet/model/repository.js';
import type { Group } from '../pools/candidates.js';
import type { PoolWord } from '../word.js';
import { readDoubleMeanings } from './double-meanings.js';
import { reveals } from './leaks.js';

type DistractorQuery = 'distractors' | 'numbers';

/** Says whether a word of a group could be taken for a right answer. */
export type Veto = (word: PoolWord, group: Group) => boolean;

/** Of all wholes together; about 8 MB. */
const MOST_PARTS_REMEMBERED = 100_000;

/** Rules out the distractors and glosses that would make a question unfair. It serves one revision. */
export class FairnessChecks {
  readonly #distractors: Record<DistractorQuery, PreparedSelect<Solution<'distractor'>>>;
  readonly #possibleParts: PreparedSelect<Solution<'sense'>>;
  readonly #fields: PreparedSelect<Solution<'field'>>;
  readonly #fieldsOf = new WeakMap<PoolWord, string[]>();
  readonly #partsOf = new LRUCache<string, ReadonlySet<Key>>({
    maxSize: MOST_PARTS_REMEMBERED,
    sizeCalculation: ({ size }) => size + 1,
  });
  #doubles: Set<Key>[] | undefined;

  constructor(private readonly store: Store) {
    this.#distractors = {
      distractors: new PreparedSelect(store, 'quiz/queries/distractors'),
      numbers: new PreparedSelect(store, 'quiz/queries/numbers'),
    };
    this.#possibleParts = new PreparedSelect(store, 'quiz/queries/possible-parts');
    this.#fields = new PreparedSelect(store, 'quiz/queries/fields');
  }

  /** Whether a vocabulary or a deck still has a word in this meaning. */
  isPlayed({ sense, text, concept }: PoolWord): boolean {
    const { store } = this;
    return (
      store.objects(sense, lg('taughtConcept')).includes(concept) &&
      store.objects(sense, lg('taughtWord')).map(textOf).includes(text)
    );
  }

  /** The query whose rows are the fair distractors of a word. */
  queryFor({ pos, concept }: PoolWord): DistractorQuery {
    const isNumber =
      pos === 'adjective' && this.store.objects(concept, lg('topic')).includes(literal('numbers'));
    return isNumber ? 'numbers' : 'distractors';
  }

  /**
   * Against a word that is not among the rows of that query. A question has thousands of rows and needs three,
   * so the query is run for each word that is drawn, with that word bound.
   */
  vetoFor(answer: PoolWord, prompt: PoolWord = answer): Veto {
    const doubles = this.doubleMeanings.filter((concepts) => concepts.has(answer.concept));
    // Phrases that share a word are near synonyms that no relation marks: "knock out" and "cancel out".
    const pieces = answer.text.split(' ').filter(({ length }) => length > 2);
    const bindings = distractorBindings(answer, prompt);
    const fair = this.#distractors[this.queryFor(answer)];
    return (word, group) =>
      word.text.split(' ').some((piece) => pieces.includes(piece)) ||
      doubles.some((concepts) => concepts.has(word.concept)) ||
      fair.first({ ...bindings, group: group.term, distractor: word.sense }) === undefined;
  }

  get doubleMeanings(): readonly ReadonlySet<Key>[] {
    this.#doubles ??= readDoubleMeanings(this.store);
    return this.#doubles;
  }

  /** The senses of a language's words that could be taken for a part of the whole. */
  possiblePartsOf(whole: PoolWord, language: string): ReadonlySet<Key> {
    const name = `${language} ${whole.sense}`;
    let senses = this.#partsOf.get(name);
    if (senses === undefined) {
      const rows = this.#possibleParts.all({ whole: whole.sense, vocabulary: vocabularyKey(language) });
      senses = new Set(rows.map(({ sense }) => sense));
      this.#partsOf.set(name, senses);
    }
    return senses;
  }

  /** The lexicographer files of a word's senses, and of those that its translations suggest. */
  fieldsOf(word: PoolWord): string[] {
    const fields =
      this.#fieldsOf.get(word) ?? this.#fields.all({ sense: word.sense }).map(({ field }) => textOf(field));
    this.#fieldsOf.set(word, fields);
    return fields;
  }

  reveals(text: string, word: PoolWord): boolean {
    const forms = this.store
      .objects(word.entry, ontolex('otherForm'))
      .flatMap((form) => this.store.objects(form, ontolex('writtenRep')));
    return reveals(
      text,
      word.text,
      forms.map((form) => fold(textOf(form))),
    );
  }

  /** Whether a language has this spelling, as a lemma or a form. `spell` drops what does not tell two apart. */
  isWritten(text: string, language: string, spell: (text: string) => string): boolean {
    return findForms(Repository.of(this.store, { base: DEFAULT_BASE }), text).some(
      (form) => form.language === language && spell(form.text) === spell(text),
    );
  }
}

/** The terms that distractors.rq is given for a question. */
export function distractorBindings(answer: PoolWord, prompt: PoolWord = answer): Bindings {
  return { vocabulary: vocabularyKey(answer.language), answer: answer.sense, prompt: prompt.sense };
}
