import { z } from 'zod';
import { LemongroveError } from '../../base/errors.js';
import { groupBy } from '../../base/grouping.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { idOf, iliKey } from '../../rdf/iris.js';
import { textOf, toIri } from '../../rdf/keys.js';
import { canonicalLanguage } from '../../rdf/languages.js';
import { basePos } from '../../rdf/parts-of-speech.js';
import { lg } from '../../rdf/vocabulary.js';
import { lexiconsIn } from '../../teaching/languages/lexicons.js';
import { isLevel, LEVELS } from '../../teaching/levels/cefr.js';
import { EVIDENCE, REASONS } from '../../teaching/vocabulary/evidence.js';
import { listTaughtSenses } from '../../teaching/vocabulary/taught-words.js';
import { explainVerdict, readVerdict } from '../../teaching/vocabulary/verdict.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';
import type { Sense } from '../../wordnet/model/sense.js';
import type { Routes } from '../context.js';
import { problemSchema } from '../http/problems.js';
import { optional } from '../lexicon-api/parameters.js';
import type { Site } from '../pages/site.js';
import { siteReader } from '../pages/site.js';
import { findCommonestSense } from '../pages/views/teaching.js';

const wordSchema = z.object({
  word: z.string(),
  concept: z.string().describe('The IRI of the ILI id, or of the synset where there is none'),
  pos: z.string().describe("Wn's letter"),
  level: z.enum(LEVELS).nullable(),
  confirmed: z.boolean(),
  evidence: z.array(z.enum(EVIDENCE)),
  sources: z.array(z.string()).describe('The ids of the lexicons that have this pair'),
  taught: z.boolean().describe('False only among the senses of one word'),
  best: z.boolean().describe('Whether it is the best word for its concept'),
  reason: z.enum(REASONS).nullable().describe('Why it is not taught'),
  explanation: z.string(),
  sense: z.string().describe('The IRI of the sense'),
  synset: z.string().nullable(),
});

const schema = {
  tags: ['game'],
  summary: 'The words that are taught in a language, the easiest first, and why',
  params: z.object({
    lang: z
      .string()
      .max(35)
      .meta({ examples: ['it'] }),
  }),
  querystring: z.object({
    confirmed: optional(z.enum(['true', 'false']).describe('Only the confirmed words, or only the others')),
    word: optional(z.string().max(200).describe('Every sense of this lemma instead, taught or not')),
    limit: optional(z.coerce.number().int().min(1).max(1000).describe('The most to give; 100 by default')),
    offset: optional(z.coerce.number().int().min(0).describe('How many to skip')),
  }),
  response: {
    200: z.object({ total: z.int(), limit: z.int(), offset: z.int(), words: z.array(wordSchema) }),
    400: problemSchema.describe('A parameter is not valid'),
    404: problemSchema.describe('No lexicon has the language'),
  },
};

export const vocabularyRoutes: Routes = (app, context) => {
  const read = siteReader(context);
  app.get('/api/v1/vocabulary/:lang', { schema }, ({ params, query }) =>
    read((site) => {
      const { word, limit = 100, offset = 0 } = query;
      const language = requireLanguage(site, params.lang);
      const isWanted = ({ confirmed }: { confirmed: boolean }): boolean =>
        String(confirmed) === (query.confirmed ?? String(confirmed));
      if (word !== undefined) {
        const words = describeLemma(site, language, word).filter(isWanted);
        return { total: words.length, limit, offset, words: words.slice(offset, offset + limit) };
      }
      const listed = site.repository
        .derive(`taught in ${language}`, () => listTaughtSenses(site.store, language))
        .filter(isWanted);
      const senses = listed
        .slice(offset, offset + limit)
        .flatMap(({ sense }) => site.wordnet.senseAt(sense) ?? []);
      return {
        total: listed.length,
        limit,
        offset,
        words: senses.map((sense) => describeSense(site, sense, false)),
      };
    }),
  );
};

function requireLanguage({ store }: Site, tag: string): string {
  const language = primaryLanguage(canonicalLanguage(tag) ?? tag);
  if (lexiconsIn(store, language).length > 0) return language;
  const installed = new Set(listLexicons(store).map((lexicon) => primaryLanguage(lexicon.language)));
  throw new LemongroveError(
    'not-found',
    `No lexicon has the language "${tag}". Available: ${[...installed].join(', ') || 'none'}.`,
  );
}

/** Each meaning once, although several lexicons may have it. */
function describeLemma(site: Site, lang: string, lemma: string): z.infer<typeof wordSchema>[] {
  const entries = site.wordnet.words(lemma.normalize('NFC'), {
    lang,
    forms: false,
    normalize: false,
    lemmatizer: false,
  });
  const senses = entries.flatMap((entry) => {
    const commonest = findCommonestSense(site, entry);
    return entry.senses().map((sense) => describeSense(site, sense, sense.key === commonest));
  });
  return [...groupBy(senses, ({ concept }) => concept).values()].flatMap(([first]) => first ?? []);
}

function describeSense(
  { store, base }: Site,
  sense: Sense,
  isCommonest: boolean,
): z.infer<typeof wordSchema> {
  const [word, synset, verdict] = [sense.word(), sense.synset(), readVerdict(store, sense, isCommonest)];
  const taught = verdict.isTaught ? verdict : undefined;
  const concept =
    store.object(sense.key, lg('taughtConcept')) ??
    (synset?.ili ? iliKey(synset.ili) : (synset ?? sense).key);
  return {
    word: word.lemma,
    concept: toIri(concept, base),
    pos: basePos(word.pos),
    level: [textOf(store.object(word.key, lg('cefrLevel')) ?? '')].find(isLevel) ?? null,
    confirmed: taught?.isConfirmed ?? false,
    evidence: taught?.evidence ?? [],
    sources: (taught?.lexicons ?? [sense.lexicon.key]).map(idOf),
    taught: verdict.isTaught,
    best: taught?.isBest ?? false,
    reason: verdict.isTaught ? null : verdict.reason,
    explanation: explainVerdict(store, verdict).explanation,
    sense: sense.iri,
    synset: synset?.iri ?? null,
  };
}
