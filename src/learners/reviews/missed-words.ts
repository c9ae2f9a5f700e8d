import { KINDS } from '../../quiz/kinds/registry.js';
import type { Question } from '../../quiz/question.js';
import type { Key } from '../../rdf/keys.js';
import type { Queries } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import { conceptOfSynset } from '../../teaching/vocabulary/concepts.js';
import type { Learner } from '../account/learner.js';
import { isCardId, type LanguagePair, ownCardKey } from './card-id.js';
import { cardLookupOf } from './card-lookup.js';
import { type CardRow, findCards, newCardRow } from './cards.js';
import { rescheduleCards } from './replay.js';

interface Misses {
  pair: LanguagePair;
  missed: readonly Question[];
  at: number;
}

/** Makes each missed word due at once. A miss is no review, so the card keeps its interval and ease. */
export async function queueMissedWords(
  transaction: Queries,
  store: Store,
  learner: Learner,
  { pair, missed, at }: Misses,
): Promise<void> {
  const rows = missed.flatMap((question) => cardFor(store, learner, pair, question) ?? []);
  const fresh = new Map(rows.filter(({ id }) => isCardId(id)).map((row) => [row.id, row]));
  const known = await findCards(transaction, learner.id, [...fresh.keys()]);
  const cards = [...fresh.values()]
    .map((row) => known.get(row.id) ?? row)
    .map((row) => ({ ...row, missed_at: Math.max(at, row.missed_at ?? at) }));
  await rescheduleCards(transaction, learner, cards);
}

/** A whole class may miss one question. */
const taughtWords = new WeakMap<Question, ReturnType<typeof findTaughtWord>>();

function cardFor(
  store: Store,
  learner: Learner,
  pair: LanguagePair,
  question: Question,
): CardRow | undefined {
  const { ownTerm } = question;
  if (ownTerm)
    return newCardRow(learner.id, ownCardKey(pair, ownTerm.word, ownTerm.meaning), ownTerm.meaning);
  if (!taughtWords.has(question)) taughtWords.set(question, findTaughtWord(store, pair, question));
  const taught = taughtWords.get(question);
  return (
    taught && newCardRow(learner.id, { ...pair, concept: taught.concept, word: taught.word }, taught.meaning)
  );
}

/** Undefined if the word has left the lexicons since the game began, or nothing says what it means. */
export function findTaughtWord(
  store: Store,
  pair: LanguagePair,
  question: Question,
): { word: string; meaning: string; concept: Key } | undefined {
  const cardLookup = cardLookupOf(store);
  const synset = cardLookup.wordnet.synsetAt(question.concept);
  const word = cardLookup.wordnet.wordAt(question.lesson.entry)?.lemma;
  if (!synset || !word) return undefined;
  const concept = conceptOfSynset(store, synset.key);
  const words = cardLookup.wordsFor(concept);
  const meaning =
    cardLookup.meaningOf(words, pair, question.prompt.text) ??
    (KINDS[question.kind].view.promptIsTranslation
      ? question.prompt.text
      : cardLookup.define(words, pair)?.text);
  return meaning === undefined ? undefined : { word, meaning, concept };
}
