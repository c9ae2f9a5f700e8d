import { createHash, timingSafeEqual } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { refusal } from '../../base/messages/english.js';
import type { DeckLanguages, OwnTerm } from '../../decks/own/term.js';
import type { Queries } from '../../state/state.js';
import { OWN_CONCEPT } from '../reviews/card-id.js';
import type { StudyDeck } from '../reviews/study-decks.js';
import { type OwnDeckContent, readDocument } from './document.js';

export interface OwnDeckSummary extends DeckLanguages {
  id: string;
  title: string;
  termCount: number;
  /** Whoever has it can read the deck. Null while the deck is private. */
  shareKey: string | null;
  /** Counts the changes. */
  version: number;
}

export interface OwnDeck extends OwnDeckSummary, OwnDeckContent {
  ownerId: string;
  isMine: boolean;
  /** Words of the last upload that no lexicon had. */
  missing: string[];
}

/** Who asks for a deck: its owner, or someone with its link. */
export interface DeckVisitor {
  learnerId: string | undefined;
  key?: string | undefined;
}

const SUMMARY = [
  'id',
  'title',
  'language',
  'translation_language as translationLanguage',
  'term_count as termCount',
  'share_token as shareKey',
  'version',
] as const;

/** By id and version, so that no process can hold a stale one. */
const parsed = new LRUCache<string, readonly OwnTerm[]>({
  maxSize: 100_000,
  // A term with long texts counts as several.
  sizeCalculation: (terms) =>
    Math.ceil(terms.reduce((size, term) => size + 1 + Object.values(term).join('').length / 300, 1)),
});

/** Spares the server's thread from parsing a document that it has just stored. */
export function rememberTerms(id: string, version: number, terms: readonly OwnTerm[]): void {
  parsed.set(`${id} ${version}`, terms);
}

export function listOwnDecks(database: Queries, learnerId: string): Promise<OwnDeckSummary[]> {
  return database
    .selectFrom('learner_decks')
    .select(SUMMARY)
    .where('learner_id', '=', learnerId)
    .orderBy('created_at', 'desc')
    .orderBy('id')
    .execute();
}

/** The languages of a learner's decks and cards. Those of their own words need no lexicon. */
export async function listOwnLanguages(database: Queries, learnerId: string): Promise<string[]> {
  const decks = await listOwnDecks(database, learnerId);
  const pairs = await database
    .selectFrom('cards')
    .select(['source_language', 'target_language'])
    .distinct()
    .where('learner_id', '=', learnerId)
    .where('concept', 'like', `${OWN_CONCEPT}%`)
    .execute();
  const ofDecks = decks.flatMap(({ language, translationLanguage: other }) =>
    other ? [language, other] : [],
  );
  return [...new Set([...ofDecks, ...pairs.flatMap(Object.values)])];
}

export function isOwnDeckId(id: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);
}

/** Another learner's deck looks like one that does not exist. */
export async function readOwnDeck(
  database: Queries,
  id: string,
  { learnerId, key }: DeckVisitor,
): Promise<OwnDeck> {
  const query = database.selectFrom('learner_decks').select([...SUMMARY, 'learner_id', 'missing']);
  const row = isOwnDeckId(id) ? await query.where('id', '=', id).executeTakeFirst() : undefined;
  const isMine = row?.learner_id === learnerId;
  if (!row || !(isMine || isSameKey(row.shareKey, key))) throw refusal('not-found', 'myDecks.error.noDeck');

  const { learner_id, missing, ...summary } = row;
  const terms = parsed.get(`${id} ${row.version}`) ?? (await readTerms(database, id, row.version));
  if (terms === undefined) return readOwnDeck(database, id, { learnerId, key });
  return {
    ...summary,
    terms,
    ownerId: learner_id,
    isMine,
    missing: isMine ? (JSON.parse(missing) as string[]) : [],
  };
}

/** Undefined if the deck has just been changed or deleted. */
async function readTerms(database: Queries, id: string, version: number): Promise<OwnTerm[] | undefined> {
  const query = database.selectFrom('learner_decks').select('turtle').where('id', '=', id);
  const row = await query.where('version', '=', version).executeTakeFirst();
  const terms = row && readDocument(row.turtle);
  if (terms) rememberTerms(id, version, terms);
  return terms;
}

function isSameKey(stored: string | null, given: string | undefined): boolean {
  const digest = (key: string): Buffer => createHash('sha256').update(key).digest();
  return stored !== null && given !== undefined && timingSafeEqual(digest(stored), digest(given));
}

export function toOwnStudyDeck({
  id,
  title,
  language,
  translationLanguage,
  version,
  terms,
}: OwnDeck): StudyDeck {
  return {
    id,
    title,
    language,
    translationLanguage,
    origin: 'list',
    version: String(version),
    terms: () => terms,
  };
}
