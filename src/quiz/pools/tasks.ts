import { buildCandidates, buildDeckCandidates } from './candidates.js';
import { buildDeckTerms, buildParts, buildTopics } from './concepts.js';
import { buildGaps } from './gaps.js';
import { buildNouns, buildVerbs } from './grammar.js';
import type { Packed } from './packing.js';
import type { Source } from './source.js';
import { buildDeckWords, buildWords } from './words.js';

/** The pools that the building process can be asked for. Each is a map of JSON values. */
export const TASKS = {
  words: buildWords,
  candidates: buildCandidates,
  deckCandidates: buildDeckCandidates,
  deckWords: buildDeckWords,
  gaps: buildGaps,
  nouns: buildNouns,
  verbs: buildVerbs,
  parts: buildParts,
  topics: buildTopics,
  deckTerms: buildDeckTerms,
};

export type TaskName = keyof typeof TASKS;
export type TaskArguments<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [Source, ...infer Rest] ? Rest : never;
export type Pool<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface TaskRequest {
  name: TaskName;
  parameters: unknown[];
}

export type TaskReply = { pool: Packed } | { failure: string; isStoreFailure?: boolean };
