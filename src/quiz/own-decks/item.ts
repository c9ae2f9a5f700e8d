import type { Key } from '../../rdf/keys.js';
import type { Text } from '../word.js';

/** A term of an own deck, turned for one pair of languages. */
export interface Item {
  /** In the language being learnt. */
  word: string;
  /** In the learner's language. A term of a plain list may have none there. */
  meaning: string | undefined;
  /** Whether the deck's maker wrote both, and not a lexicon. */
  isOwn: boolean;
  concept: Key | undefined;
  /** The term itself, which stands in for the concept where there is none. */
  key: Key;
  /** The maker's own. */
  definition?: Text | undefined;
  example?: Text | undefined;
  reading?: string | undefined;
  isUnconfirmed?: boolean | undefined;
}

/** Languages are primary tags. */
export interface PlayedDeck {
  source: string;
  target: string;
  items: readonly Item[];
}
