import { termLexiconOf } from '../../decks/own/term-lexicon.js';
import { plainSpelling } from '../../decks/own/wording.js';
import type { ConceptWord } from '../../teaching/vocabulary/vocabulary.js';
import type { Lesson, Option, QuestionContent } from '../dealing/question-content.js';
import { inRandomOrder, type Random, shuffle } from '../dealing/random.js';
import type { PoolCache } from '../pools/pool-cache.js';
import { TermComparison } from './closeness.js';
import { DistractorPicker } from './distractors.js';
import type { Item, PlayedDeck } from './item.js';
import { findSpares } from './spares.js';

/** After this many terms in a row for which there are no options, the deck has none to give. */
const MOST_FAILURES = 60;

export async function dealTranslations(
  pools: PoolCache,
  deck: PlayedDeck,
  rounds: number,
  random: Random,
): Promise<QuestionContent[]> {
  const { source, target, items } = deck;
  const lexicon = termLexiconOf(pools.store);
  const comparison = new TermComparison(lexicon, deck, () => pools.fairness.doubleMeanings);
  const picker = new DistractorPicker(items, comparison, random);
  const linkOf = ({ word, concept }: Item): ConceptWord | undefined =>
    concept === undefined ? undefined : lexicon.wordOf({ text: word, language: target }, concept);
  const lessonOn = (item: Item): Lesson => ({
    word: { text: item.word, language: target },
    entry: linkOf(item)?.entry ?? item.key,
    link: item.meaning ? 'means' : '',
    about: item.meaning ? { text: item.meaning, language: source } : null,
  });
  const questions: QuestionContent[] = [];
  const asked = new Set<string>();
  let failures = 0;
  for (const answer of inRandomOrder(items, random)) {
    const { word, meaning } = answer;
    if (!meaning || asked.has(plainSpelling(meaning)) || plainSpelling(meaning) === plainSpelling(word))
      continue;
    const spares = (): Promise<Item[]> =>
      findSpares(pools, deck, { answer, pos: comparison.posOf(answer), random });
    const wrong = await picker.pick(answer, { language: target, show: (item) => item.word }, spares);
    if (wrong === undefined) {
      if (++failures === MOST_FAILURES) break;
      continue;
    }
    asked.add(plainSpelling(meaning));
    const right: Option = { text: word };
    const options = shuffle(
      [right, ...wrong.map((item) => ({ text: item.word, lesson: lessonOn(item) }))],
      random,
    );
    questions.push({
      prompt: { text: meaning, language: source },
      gloss: null,
      language: target,
      options,
      correct: [options.indexOf(right)],
      concept: linkOf(answer)?.synset ?? answer.key,
      lesson: lessonOn(answer),
      ...(answer.isOwn && { ownTerm: { word, meaning } }),
      ...(answer.isUnconfirmed && { isUnconfirmed: true }),
    });
    if (questions.length === rounds) break;
  }
  return questions;
}
