import { alternativesIn, articlesLike, plainSpelling, splitParticle } from '../../decks/own/wording.js';
import { withArticle } from '../../teaching/grammar/grammar.js';
import { describeNoun } from '../../teaching/grammar/noun-display.js';
import { inLanguage, isTrue } from '../../teaching/vocabulary/vocabulary.js';
import type { Typing } from '../dealing/question-content.js';
import { findAccentKeys } from '../typed-answers.js';
import type { Item, PlayedDeck } from './item.js';
import type { OwnMaterial } from './material.js';

/** Nobody types a longer one without a slip, and the forms would not take it. */
const LONGEST_TYPED = 80;
const MOST_ACCEPTED = 60;

const accentKeys = new WeakMap<PlayedDeck, string>();

/**
 * What may be typed for a term: each of its alternatives, with or without its article, those of any other term with
 * its meaning, and the lexicons' synonyms. Undefined if it is too long to type.
 */
export function typingOf(
  answer: Item,
  { deck, lexicon, comparison, pools }: OwnMaterial,
): Typing | undefined {
  const { target, items } = deck;
  const spellingsOf = ({ word, meaning }: Item): string[] =>
    [word, ...alternativesIn(word, target, meaning)].flatMap((one) => {
      const { particle, bare } = splitParticle(one, target);
      return [one, bare, ...articlesLike(particle, target).map((article) => withArticle(article, bare))];
    });
  const own = spellingsOf(answer);
  if (own.every(({ length }) => length > LONGEST_TYPED)) return undefined;
  const alike = items.filter((item) => comparison.overlap(answer, item)).slice(0, MOST_ACCEPTED);
  const { particle, pos } = splitParticle(answer.word, target);
  const synonyms = inLanguage(answer.concept ? lexicon.wordsFor(answer.concept) : [], target)
    .filter((word) => isTrue(word) && !word.isOffensive)
    .flatMap(({ lemma, entry }) => [
      lemma,
      describeNoun(pools.store, entry, answer.concept)?.withArticle ??
        (pos && target === 'en' ? `${particle} ${lemma}` : lemma),
    ]);
  const others = alike.filter((item) => meansTheSame(answer, item, deck)).flatMap(spellingsOf);
  const keys = accentKeys.get(deck) ?? findAccentKeys(items.map(({ word }) => word));
  accentKeys.set(deck, keys);
  // A rare letter may have no key among the commonest.
  const rare = [...findAccentKeys([answer.word])].filter((letter) => !keys.includes(letter));
  return {
    accepted: [...new Set([...own, ...others, ...synonyms])].slice(0, MOST_ACCEPTED),
    keys: findAccentKeys([keys.slice(rare.length), ...rare]),
    ...(pos === 'noun' && target !== 'en' && { hasArticles: true }),
  };
}

/** Notes in brackets are there to tell two terms apart: "to be (always)" is not "to be (for now)". */
function meansTheSame(
  { meaning: one = '' }: Item,
  { meaning: other = '' }: Item,
  { source }: PlayedDeck,
): boolean {
  if ([one, other].every((text) => /[([]/.test(text))) return plainSpelling(one) === plainSpelling(other);
  const [asked = [], given = []] = [one, other].map((text) =>
    alternativesIn(text, source).map((alternative) => splitParticle(alternative, source)),
  );
  // "to book" is not "the book".
  return asked.some(({ bare, pos }) =>
    given.some(
      (it) =>
        bare !== '' &&
        it.bare.toLowerCase() === bare.toLowerCase() &&
        (it.pos === 'verb') === (pos === 'verb'),
    ),
  );
}
