import { z } from 'zod';
import { viewMatch, viewWord } from '../../wordnet/json-views.js';
import { MATCH_KINDS } from '../../wordnet/search/lookup.js';
import type { Wordnet } from '../../wordnet/wordnet.js';
import type { App, WebContext } from '../context.js';
import { FAILURES, flag, LONGEST_TEXT, lang, lexicon, optional, pos, posLetter, text } from './parameters.js';

const tags = ['lexicon'];
const word = z.object({
  id: z.string(),
  iri: z.string(),
  lemma: z.string(),
  pos: posLetter,
  lang: z.string(),
});

const lookup = {
  tags,
  summary: 'Find a word by any of its forms, exact matches first',
  querystring: z.object({
    q: text('A word or phrase', 'geese'),
    lang,
    pos,
    lexicon,
    forms: flag('`false` searches lemmas only'),
    normalize: flag('`false` minds case and accents'),
    lemmatize: flag('`false` does not undo inflection by rule, nor take off an article'),
  }),
  response: {
    200: z.object({
      results: z.array(word.extend({ match: z.enum(MATCH_KINDS), synsets: z.array(z.string()) })),
    }),
    ...FAILURES,
  },
};

const suggest = {
  tags,
  summary: 'Complete the start of a word, common words first',
  querystring: z.object({
    q: z
      .string()
      .max(LONGEST_TEXT)
      .meta({ description: 'The start of a word', examples: ['lem'] }),
    lang,
    pos,
    lexicon,
    limit: optional(z.coerce.number().int().min(1).max(100).describe('The most to give; 10 by default')),
  }),
  response: { 200: z.object({ suggestions: z.array(word) }), ...FAILURES },
};

const lemmatize = {
  tags,
  summary: 'The lemmas of an inflected form, by Morphy or the rules of its language',
  querystring: z.object({ q: text('An inflected form', 'axes'), lang, pos, lexicon }),
  response: { 200: z.object({ lemmas: z.array(z.string()) }), ...FAILURES },
};

export function addWordRoutes(app: App, { store }: WebContext, wordnet: Wordnet): void {
  app.get('/api/v1/lookup', { schema: lookup }, ({ query: { q, lemmatize: lemmatizes, ...query } }) =>
    store.snapshot(() => {
      const lemmatizer = lemmatizes === false ? false : undefined;
      return { results: wordnet.lookup(q, { ...query, lemmatizer }).map(viewMatch) };
    }),
  );
  app.get('/api/v1/suggest', { schema: suggest }, ({ query: { q, ...query } }) =>
    store.snapshot(() => ({ suggestions: wordnet.suggest(q, query).map(viewWord) })),
  );
  app.get('/api/v1/lemmatize', { schema: lemmatize }, ({ query: { q, ...query } }) =>
    store.snapshot(() => ({ lemmas: wordnet.lemmatize(q, query) })),
  );
}
