import type { FastifyRequest } from 'fastify';
import type { LanguagePair } from '../../../learners/reviews/card-id.js';
import { preferredPair } from '../../languages/pair.js';
import { type LearnerContext, listStudyLanguages } from '../context.js';

/** The languages that a visitor is likely to speak and to learn. */
export function likelyPair(context: LearnerContext, request: FastifyRequest): LanguagePair {
  const { locale } = context.pages.translator(request);
  return preferredPair(context, request, listStudyLanguages(context)) ?? { source: locale, target: locale };
}

/** The language in which to explain words that have no translation of their own. */
export function readerLanguage(context: LearnerContext, request: FastifyRequest): string {
  return likelyPair(context, request).source;
}
