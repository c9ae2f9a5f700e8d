import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { conceptOfTerm } from '../../../learners/decks/document.js';
import {
  listOwnDecks,
  type OwnDeck,
  type OwnDeckSummary,
  readOwnDeck,
} from '../../../learners/decks/own-decks.js';
import { tooManyTerms } from '../../../learners/decks/upload.js';
import { isAbsoluteIri, isOwnDeckKey, ownDeckKey } from '../../../rdf/iris.js';
import { fromIri, toIri } from '../../../rdf/keys.js';
import type { App } from '../../context.js';
import { problemSchema } from '../../http/problems.js';
import { withQuery } from '../../pages/links.js';
import type { LearnerContext } from '../context.js';
import { findLearner, requireLearner } from '../identity.js';
import {
  languageSchema,
  newDeckSchema,
  ownTextFields,
  titleSchema,
  toUpload,
  uploadLimits,
} from './uploads.js';

const DECKS = '/api/v1/users/me/decks';
const tags = ['own decks'];

export const deckParams = z.object({ id: z.string() });

const termSchema = z.object({
  word: z.string().min(1).max(500),
  concept: z
    .string()
    .max(2000)
    .refine(isAbsoluteIri, 'Expected an IRI')
    .optional()
    .describe(
      'The IRI of an ILI, or else of a synset. Beside a translation it counts only if both sides have it',
    ),
  ...ownTextFields,
});
const summarySchema = z.object({
  id: z.string().describe('Also the `deck` of a queue, and of its owner’s games, rooms and assignments'),
  iri: z.string(),
  title: z.string(),
  language: z.string(),
  translation_language: z.string().optional().describe('For a deck that keeps its own translations'),
  termCount: z.int(),
  shareUrl: z.string().nullable(),
  version: z.int(),
});
const deckSchema = summarySchema.extend({
  terms: z.array(
    z.object({
      word: z.string(),
      concept: z.string().describe('The IRI of an ILI or a synset, or of the term itself if it stands alone'),
      standsAlone: z.boolean().optional().describe('True for a term that is linked to no lexicon'),
      ...ownTextFields,
    }),
  ),
  missing: z.array(z.string()).describe('The first 200 words of the last upload that no lexicon has'),
});
const newDeckResult = deckSchema.extend({
  warnings: z
    .array(z.string())
    .describe('What was guessed in reading the words, such as what each column holds'),
});
const failures = { 400: problemSchema, 403: problemSchema, 413: problemSchema, 422: problemSchema };

const list = {
  tags,
  summary: 'The learner’s own decks',
  response: { 200: z.object({ decks: z.array(summarySchema) }) },
};
const create = {
  tags,
  summary: 'Make a deck from words or subtitles',
  body: newDeckSchema,
  response: { 201: newDeckResult, ...failures },
};
const read = {
  tags,
  summary: 'One of them, with its terms',
  params: deckParams,
  response: { 200: deckSchema, 404: problemSchema },
};
const change = {
  tags,
  summary: 'Rename or share a deck, or set its terms: their texts, their senses and their order',
  params: deckParams,
  body: z
    .object({
      title: titleSchema,
      terms: z.array(termSchema),
      translation_language: languageSchema.describe('For a deck that has none yet'),
      shared: z.boolean().describe('False ends the link for good'),
      version: z
        .int()
        .min(1)
        .max(2 ** 30)
        .describe('Refuses the change if the deck is no longer at this version'),
    })
    .partial(),
  response: { 200: deckSchema, 404: problemSchema, 409: problemSchema, ...failures },
};
const remove = {
  tags,
  summary: 'Delete a deck',
  params: deckParams,
  response: { 204: z.undefined().describe('Deleted'), 404: problemSchema },
};

export function addOwnDeckApi(app: App, context: LearnerContext): void {
  const { database, deckEditor: editor, base } = context;

  app.get(DECKS, { schema: list }, async (request, reply) => {
    const { id } = await requireLearner(context, request, reply);
    return { decks: (await listOwnDecks(database, id)).map((deck) => summaryJson(deck, base)) };
  });

  app.post(DECKS, { schema: create, ...uploadLimits(context) }, async (request, reply) => {
    const { title, language, translation_language: translationLanguage = null } = request.body;
    const { id: learnerId } = await requireLearner(context, request, reply);
    await editor.checkRoom(learnerId);
    const reading = await editor.read({ ...(await toUpload(request.body)), language, translationLanguage });
    const id = await editor.create(learnerId, { title, language, translationLanguage }, reading);
    const warnings = reading.notices.map(({ warning }) => warning);
    reply.code(201).header('location', toIri(ownDeckKey(id), base));
    return { ...ownDeckJson(await readOwnDeck(database, id, { learnerId }), base), warnings };
  });

  app.get(`${DECKS}/:id`, { schema: read }, async (request) =>
    ownDeckJson(await openDeck(context, request), base),
  );

  // Before validation, which would describe the faults of every one of them.
  const preValidation = async ({ body }: FastifyRequest): Promise<void> => {
    const { terms } = (body ?? {}) as { terms?: unknown };
    const { deckMaxTerms } = context.settings;
    if (Array.isArray(terms) && terms.length > deckMaxTerms) throw tooManyTerms(deckMaxTerms);
  };
  app.patch(`${DECKS}/:id`, { schema: change, preValidation }, async (request) => {
    const terms = request.body.terms?.map(({ concept: iri, ...term }) => {
      const concept = iri && fromIri(iri, base);
      return concept && !isOwnDeckKey(concept) ? { ...term, concept } : term;
    });
    const { translation_language: translationLanguage, ...changes } = request.body;
    await editor.change(await openDeck(context, request), {
      ...changes,
      translationLanguage,
      terms,
      checksConcepts: true,
    });
    return ownDeckJson(await openDeck(context, request), base);
  });

  app.delete(`${DECKS}/:id`, { schema: remove }, async (request, reply) => {
    await editor.remove(await openDeck(context, request));
    return reply.code(204).send(undefined);
  });
}

/** The deck in the path. Without a `key`, which only reading routes pass on, it must be the learner's own. */
export async function openDeck(
  context: LearnerContext,
  request: FastifyRequest,
  key?: string,
): Promise<OwnDeck> {
  const learner = await findLearner(context, request);
  return readOwnDeck(context.database, deckParams.parse(request.params).id, { learnerId: learner?.id, key });
}

function summaryJson(deck: OwnDeckSummary, base: string): z.infer<typeof summarySchema> {
  const { id, title, language, termCount, shareKey, version } = deck;
  const iri = toIri(ownDeckKey(id), base);
  return {
    id,
    iri,
    title,
    language,
    translation_language: deck.translationLanguage ?? undefined,
    termCount,
    shareUrl: shareKey && withQuery(iri, { key: shareKey }),
    version,
  };
}

export function ownDeckJson(deck: OwnDeck, base: string): z.infer<typeof deckSchema> {
  const terms = deck.terms.map((term, index) => ({
    ...term,
    concept: toIri(conceptOfTerm(deck.id, term, index + 1), base),
    ...(term.concept === undefined && { standsAlone: true }),
  }));
  return { ...summaryJson(deck, base), terms, missing: deck.missing };
}
