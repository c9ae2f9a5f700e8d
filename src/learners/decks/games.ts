import { LemongroveError } from '../../base/errors.js';
import { servesPair } from '../../decks/own/sides.js';
import { listDecks } from '../../decks/stored-decks.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { planOwnGame } from '../../quiz/own-decks/plan.js';
import { buildOwnQuestions } from '../../quiz/own-decks/questions.js';
import type { Question } from '../../quiz/question.js';
import type { BuildOptions, Quiz } from '../../quiz/quiz.js';
import type { GameSettings } from '../../quiz/settings.js';
import { findLanguage, listLanguages } from '../../quiz/setup/availability.js';
import { planSetup, type Setup, type Wishes } from '../../quiz/setup/plan.js';
import { canonicalLanguage } from '../../rdf/languages.js';
import type { State } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import type { LanguagePair } from '../reviews/card-id.js';
import { turnDeck } from './items.js';
import { isOwnDeckId, listOwnDecks, type OwnDeck, readOwnDeck } from './own-decks.js';

export interface GameServices {
  quiz: Quiz;
  store: Store;
  state: State;
}

/** The questions of a game, a room or an assignment. To anyone but its owner, an own deck is an unknown one. */
export async function dealGame(
  { quiz, store, state }: GameServices,
  settings: GameSettings,
  { learnerId, ...options }: BuildOptions & { learnerId: string | undefined },
): Promise<Question[]> {
  const { deck: id = '' } = settings;
  const mayBeOwn = learnerId && isOwnDeckId(id) && !listDecks(store).some((deck) => deck.id === id);
  if (!mayBeOwn || !(await listOwnDecks(state.database, learnerId)).some((deck) => deck.id === id))
    return quiz.buildQuestions(settings, options);
  const deck = await readOwnDeck(state.database, id, { learnerId });
  const played = await turnDeck(store, deck, checkPair(store, deck, settings));
  return buildOwnQuestions(quiz, played, settings, options);
}

function checkPair(store: Store, deck: OwnDeck, settings: GameSettings): LanguagePair {
  const { language, translationLanguage } = deck;
  const [source = '', target = ''] = [settings.source_language, settings.target_language].map((tag) =>
    primaryLanguage(
      translationLanguage ? (canonicalLanguage(tag) ?? tag) : findLanguage(store, primaryLanguage(tag)),
    ),
  );
  if (translationLanguage === null || servesPair(deck, source, target)) return { source, target };
  throw new LemongroveError(
    'data',
    `This deck has ${language} words with ${translationLanguage} translations, so it cannot be played from ${source} to ${target}.`,
    { languages: [language, translationLanguage] },
  );
}

/** What a set-up form offers, with the learner's own decks as the category `own`. Undefined when nothing plays. */
export async function planGame(
  { quiz, store, state }: GameServices,
  wishes: Wishes,
  learnerId: string | undefined,
): Promise<Setup | undefined> {
  const own = learnerId ? await listOwnDecks(state.database, learnerId) : [];
  const wished = own.find(({ id }) => id === wishes.deck);
  const wantsOwn = wishes.category ? wishes.category === 'own' : wished !== undefined;
  const usual = wantsOwn && own.length > 0 ? undefined : await planSetup(quiz.pools, wishes);
  const chosen = wished ?? own[0];
  if (chosen === undefined) return usual;
  if (usual) return { ...usual, categories: new Map([...usual.categories, ['own', own.length]]) };

  const deck = await readOwnDeck(state.database, chosen.id, { learnerId });
  const { pair, sources } = choosePair(store, deck, wishes);
  return {
    ...(await planOwnGame(quiz, await turnDeck(store, deck, pair), { ...wishes, deck: deck.id })),
    category: 'own',
    sources,
    categories: new Map([
      ...(listLanguages(store).length > 0 ? [['everyday', undefined] as const] : []),
      ['own', own.length],
    ]),
    decks: new Map(own.map(({ id, termCount }) => [id, termCount])),
    ownTitles: new Map(own.map(({ id, title }) => [id, title])),
  };
}

/** The language that the learner speaks decides which way a deck is played. */
function choosePair(
  store: Store,
  { language, translationLanguage }: OwnDeck,
  wishes: Wishes,
): { pair: LanguagePair; sources: string[] } {
  const [spoken, learnt] = [wishes.source, wishes.target].map((tag) => tag && primaryLanguage(tag));
  if (translationLanguage === null) {
    const sources = [...new Set([...listLanguages(store).map(primaryLanguage), language])];
    const likely = [spoken, language === 'en' ? undefined : 'en', language];
    return {
      pair: { source: likely.find((tag) => tag && sources.includes(tag)) ?? language, target: language },
      sources,
    };
  }
  const isReversed = spoken ? spoken === language : learnt === translationLanguage;
  const [source, target] = isReversed ? [language, translationLanguage] : [translationLanguage, language];
  return { pair: { source, target }, sources: [...new Set([translationLanguage, language])] };
}
