import { randomUUID } from 'node:crypto';
import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import { vocabularyKey } from './taught-words.js';
import type { WordClass } from './word-class.js';

/** The scopes that a vocabulary was made from. Each gets a new version whenever it is decided. */
export interface VocabularyParts {
  /** Undefined for a language that has no lexicon. */
  shared: string | undefined;
  lists: ListVersion[];
}

export interface ListVersion {
  list: Key;
  version: string;
  /** Those of the words that it teaches. */
  classes: WordClass[];
}

const ATTACHMENT = 'parts';

export function readVocabularyParts(store: Store, language: string): VocabularyParts {
  return JSON.parse(store.attachment(vocabularyKey(language), ATTACHMENT) ?? '{"lists": []}');
}

/** Without `shared`, the shared scope has just been decided. */
export function noteVocabularyParts(
  transaction: Transaction,
  language: string,
  { shared = randomUUID(), lists }: Partial<VocabularyParts> & Pick<VocabularyParts, 'lists'>,
): void {
  transaction.attach(vocabularyKey(language), ATTACHMENT, JSON.stringify({ shared, lists }));
}
