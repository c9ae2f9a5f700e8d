import { LemongroveError } from '../../base/errors.js';
import { withMessage } from '../../base/messages/phrase.js';
import { inTurns } from '../../base/turns.js';
import type { Key } from '../../rdf/keys.js';
import type { QuestionContent } from '../dealing/question-content.js';
import type { Random } from '../dealing/random.js';
import { spreadMixed, wordsInMixed } from '../kinds/mixed.js';
import { defaultKind, KINDS, type Kind } from '../kinds/registry.js';
import type { Question } from '../question.js';
import type { BuildOptions, Quiz } from '../quiz.js';
import type { GameSettings } from '../settings.js';
import { addOptionArticles } from '../whole-words.js';
import { dealItems } from './deal.js';
import type { Item, PlayedDeck } from './item.js';
import { DRAFTERS } from './kinds.js';
import { OwnMaterial } from './material.js';
import { installedLanguage } from './spares.js';

const OTHERS = 'and three more that mean something else';
const IN_GRAMMAR = 'a term that a lexicon with grammar has';

/** What each question of a kind needs. */
const NEEDS: Record<Kind, string> = {
  translation: `a term with a translation of its own, ${OTHERS}`,
  mixed: `a term with a translation of its own, which is asked twice, ${OTHERS}`,
  listening: `a term with a translation, ${OTHERS}`,
  typing: 'a term with a translation of its own',
  definition: `a term with a definition that does not show it, ${OTHERS}`,
  cloze: `a term with an example that has the word as it is listed, ${OTHERS}`,
  picture: 'a term that the starter lexicon has a picture for',
  gender: IN_GRAMMAR,
  plural: IN_GRAMMAR,
  conjugation: IN_GRAMMAR,
  parts: 'the lexicons’ own words, so no own deck has any',
};

/** Somebody chose each term of an own deck, so a game's `pos`, `difficulty` and `topic` leave none of them out. */
export async function buildOwnQuestions(
  quiz: Quiz,
  deck: PlayedDeck,
  settings: Pick<GameSettings, 'rounds' | 'kind'>,
  { random = Math.random, leastRounds = settings.rounds }: BuildOptions = {},
): Promise<Question[]> {
  const { rounds, kind = defaultKind(deck.source, deck.target) } = settings;
  const material = new OwnMaterial(quiz.pools, deck);
  const wanted = kind === 'mixed' ? wordsInMixed(rounds) : rounds;
  const drafter = kind === 'mixed' && deck.source === deck.target ? undefined : DRAFTERS[kind];
  const own = drafter ? await dealItems(material, drafter, wanted, random) : new Map<Item, QuestionContent>();
  const dealt = [...own.values()];
  // Only the lexicons know a word's forms, which also lets them fill a gap with an inflected one.
  if (dealt.length < wanted && (KINDS[kind].needs.grammar || kind === 'cloze')) {
    const rest = deck.items.filter((item) => !own.has(item));
    dealt.push(...(await askLexicons(quiz, material, rest, { kind, rounds: wanted - dealt.length, random })));
  }
  const shown = KINDS[kind].view.showsArticles ? dealt.map(addOptionArticles) : dealt;
  const questions =
    kind === 'mixed' ? spreadMixed(shown, rounds) : shown.map((content) => ({ kind, ...content }));
  const available = questions.length;
  if (available >= leastRounds) return questions;
  const problem = `${available} of the ${rounds} fair ${kind} questions asked for are available in this deck. Each needs ${NEEDS[kind]}.`;
  throw withMessage(new LemongroveError('data', problem, { available }), 'myDecks.error.tooFew');
}

/** The game's usual questions on those of the items that a vocabulary teaches, with the maker's meanings. */
async function askLexicons(
  quiz: Quiz,
  material: OwnMaterial,
  items: readonly Item[],
  { kind, rounds, random }: { kind: Kind; rounds: number; random: Random },
): Promise<QuestionContent[]> {
  const { pools, deck } = material;
  const [source, target] = [deck.source, deck.target].map((tag) => installedLanguage(pools, tag));
  const nameOf = (entry: Key | undefined, synset: Key | undefined): string => `${entry} ${synset}`;
  const linked = new Map<string, Item>();
  for await (const item of inTurns(items)) {
    const link = material.linkOf(item);
    if (link?.place !== undefined) linked.set(nameOf(link.entry, link.synset), item);
  }
  if (target === undefined || linked.size === 0) return [];
  const questions = await quiz.buildQuestions(
    {
      source_language: source ?? target,
      target_language: target,
      kind,
      rounds,
      pos: 'any',
      difficulty: 'any',
    },
    { random, leastRounds: 0, only: ({ entry, synset }) => linked.has(nameOf(entry, synset)) },
  );
  return questions.map((question) => {
    const item = linked.get(nameOf(question.lesson.entry, question.concept));
    if (!item?.isOwn || !item.meaning) return question;
    const gloss = { text: item.meaning, language: deck.source };
    return {
      ...question,
      gloss: deck.source === deck.target || material.reveals(gloss.text, item) ? question.gloss : gloss,
      lesson: question.lesson.link === 'means' ? { ...question.lesson, about: gloss } : question.lesson,
      ownTerm: { word: item.word, meaning: item.meaning },
    };
  });
}
