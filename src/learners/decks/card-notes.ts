import { termLexiconOf } from '../../decks/own/term-lexicon.js';
import { withoutArticle } from '../../languages/language-profile.js';
import type { Item } from '../../quiz/own-decks/item.js';
import { textOf } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import { type CardKey, isOwnCard, ownCardKey, parseCardId, toCardId } from '../reviews/card-id.js';
import { cardLookupOf, type Notes } from '../reviews/card-lookup.js';
import type { Study } from '../reviews/study-decks.js';
import { turnDeck } from './items.js';
import { listOwnDecks, readOwnDeck } from './own-decks.js';

/** A card of a learner's own term, as it is shown. */
export interface OwnCard {
  notes: Notes & { standsAlone?: true };
  meaning: string;
  /** What the lexicons know it as, if they do. */
  linked: CardKey | undefined;
}

/**
 * Gives what is known of a card with its maker's own words: the definition and example from the learner's deck, and
 * the rest from the lexicons. A pupil who missed the word in a room has no such deck.
 */
export async function findOwnCards(
  study: Study,
  ids: readonly string[],
): Promise<(key: CardKey) => OwnCard | undefined> {
  const { store } = study;
  const hasAny = ids.some((id) => isOwnCard(parseCardId(id) as CardKey));
  const items = hasAny ? await readItems(study) : new Map<string, Item>();
  return (key) => {
    if (!isOwnCard(key)) return undefined;
    const item = items.get(toCardId(key));
    const meaning = item?.meaning ?? textOf(key.concept);
    const lexicon = termLexiconOf(store);
    const side = { text: key.word, language: key.target };
    const concept = item?.concept ?? lexicon.link(side, { text: meaning, language: key.source });
    const word = concept && lexicon.wordOf(side, concept)?.lemma;
    const linked = concept && word ? { ...key, concept, word } : undefined;
    const notes: OwnCard['notes'] = linked
      ? { ...cardLookupOf(store).notesOn(linked) }
      : {
          concept: item?.key ?? lg('Term'),
          pos: null,
          definition: null,
          simple: null,
          example: null,
          standsAlone: true,
        };
    // Her term may be a form of the linked word, which sounds different.
    if (word && withoutArticle(key.word, key.target).replace(/^to /, '') !== word)
      Object.assign(notes, { ipa: undefined, reading: undefined });
    // Within one language the definition is the card's back, which must be the maker's.
    const definition = key.source === key.target ? { text: meaning, language: key.source } : item?.definition;
    if (definition && (key.source === key.target || definition.text !== meaning)) {
      notes.definition = definition;
      notes.gloss = undefined;
      notes.simple = { ...definition, lead: '' };
    }
    if (item?.reading) notes.reading = item.reading;
    if (item?.example) notes.example = { pieces: [item.example.text], ...item.example };
    return { notes, meaning, linked };
  };
}

/** By card. The deck being studied has the last word, and then the newest. */
async function readItems({ database, store, learnerId, pair, deck }: Study): Promise<Map<string, Item>> {
  const items = new Map<string, Item>();
  for (const { id, language, translationLanguage } of (await listOwnDecks(database, learnerId)).reverse()) {
    if (!translationLanguage || (deck && deck.id !== id) || ![pair.source, pair.target].includes(language))
      continue;
    const played = await turnDeck(store, await readOwnDeck(database, id, { learnerId }), pair);
    for (const item of played.items)
      if (item.isOwn) items.set(toCardId(ownCardKey(pair, item.word, item.meaning as string)), item);
  }
  return items;
}
