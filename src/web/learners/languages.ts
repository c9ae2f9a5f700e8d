import type { FastifyRequest } from 'fastify';
import { isOwnDeckId, listOwnLanguages } from '../../learners/decks/own-decks.js';
import { listStudiedPairs } from '../../learners/progress/stats.js';
import { isSamePair, type LanguagePair } from '../../learners/reviews/card-id.js';
import type { StudyDeck } from '../../learners/reviews/study-decks.js';
import { preferredPair } from '../languages/pair.js';
import { type LearnerContext, listStudyLanguages } from './context.js';
import { findLearner } from './identity.js';

interface Preferences {
  source?: string | undefined;
  target?: string | undefined;
  deck?: StudyDeck | undefined;
  /** The pairs in which cards are due, the most pressing first. */
  due?: readonly LanguagePair[];
}

/** Those of the lexicons, and those that only the learner's own terms have. */
export async function listLanguagesOf(context: LearnerContext, learnerId: string): Promise<string[]> {
  return [
    ...new Set([...listStudyLanguages(context), ...(await listOwnLanguages(context.database, learnerId))]),
  ];
}

/**
 * The pair to offer: what was asked for or a deck is in, then one with cards due, then the one last used in this
 * browser or studied anywhere, then the visitor's own language. Undefined when there is no language to study.
 */
export async function choosePair(
  context: LearnerContext,
  request: FastifyRequest,
  { source, target, deck, due = [] }: Preferences = {},
): Promise<LanguagePair | undefined> {
  const { id = '' } = (await findLearner(context, request)) ?? {};
  const offered = await listLanguagesOf(context, id);
  const [last] = await listStudiedPairs(context.database, id);
  const prefer = (asked: Preferences): LanguagePair | undefined =>
    preferredPair(context, request, offered, asked, last);

  const usual = prefer({ source: source ?? deck?.translationLanguage ?? undefined, target });
  if (usual && deck) {
    // Public decks list English words whichever language is learnt from them, so there English says nothing.
    const isLearnt = deck.language !== 'en' || isOwnDeckId(deck.id);
    const isForeign = deck.language !== usual.source || deck.translationLanguage === deck.language;
    return prefer({
      source: usual.source,
      target: target ?? (isLearnt && isForeign ? deck.language : undefined),
    });
  }
  if (!usual || source || target || due.some((pair) => isSamePair(pair, usual))) return usual;
  const [pressing = usual] = due;
  return { source: pressing.source, target: pressing.target };
}
