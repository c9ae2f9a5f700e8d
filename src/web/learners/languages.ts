import type { FastifyRequest } from 'fastify';
import { primaryLanguage } from '../../languages/language-data.js';
import { isOwnDeckId } from '../../learners/decks/own-decks.js';
import { listStudiedPairs } from '../../learners/progress/stats.js';
import type { LanguagePair } from '../../learners/reviews/card-id.js';
import type { StudyDeck } from '../../learners/reviews/study-decks.js';
import { preferredLanguages } from '../linked-data/negotiation.js';
import { type LearnerContext, listStudyLanguages } from './context.js';
import { findLearner } from './identity.js';

interface Preferences {
  source?: string | undefined;
  target?: string | undefined;
  deck?: StudyDeck | undefined;
}

/**
 * The pair to offer: what was asked for, then what the learner studied last, then the browser's language.
 * Undefined when no lexicon is installed.
 */
export async function choosePair(
  context: LearnerContext,
  request: FastifyRequest,
  preferences: Preferences = {},
): Promise<LanguagePair | undefined> {
  const installed = listStudyLanguages(context);
  const firstInstalled = (tags: (string | undefined)[]): string | undefined =>
    tags.map((tag) => primaryLanguage(tag ?? '')).find((tag) => installed.includes(tag));
  const learner = await findLearner(context, request);
  const [last] = learner ? await listStudiedPairs(context.database, learner.id) : [];

  const spoken = preferredLanguages(request.headers['accept-language']);
  const source = firstInstalled([preferences.source, last?.source, ...spoken, ...installed]);
  const foreign = installed.filter((tag) => tag !== source);
  // Public decks list English words whichever language is learnt from them, so there English says nothing.
  const { id = '', language } = preferences.deck ?? {};
  const ofDeck = foreign.find((tag) => tag === language && (tag !== 'en' || isOwnDeckId(id)));
  const target = firstInstalled([preferences.target, ofDeck, last?.target, ...foreign, source]);
  return source && target ? { source, target } : undefined;
}

/** The language in which to explain a deck's words. */
export async function readerLanguage(context: LearnerContext, request: FastifyRequest): Promise<string> {
  return (await choosePair(context, request))?.source ?? 'en';
}
