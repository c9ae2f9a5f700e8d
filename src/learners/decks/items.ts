import { LRUCache } from 'lru-cache';
import { ownDefinitionOf, sidesOf } from '../../decks/own/sides.js';
import { type OwnTerm, ownMeaningOf } from '../../decks/own/term.js';
import { termKey } from '../../decks/stored-decks.js';
import type { Item, PlayedDeck } from '../../quiz/own-decks/item.js';
import { ownDeckKey } from '../../rdf/iris.js';
import type { Store } from '../../store/store.js';
import { bestWord } from '../../teaching/vocabulary/vocabulary.js';
import { mapInTurns } from '../batches.js';
import type { LanguagePair } from '../reviews/card-id.js';
import { cardLookupOf } from '../reviews/card-lookup.js';
import type { OwnDeck } from './own-decks.js';

const turned = new LRUCache<string, Promise<PlayedDeck>>({ maxSize: 50_000 });

/** A deck's terms for someone who speaks one language and learns another. The lexicons give what a term leaves open. */
export function turnDeck(store: Store, deck: OwnDeck, pair: LanguagePair): Promise<PlayedDeck> {
  const name = [store.revision, deck.id, deck.version, pair.source, pair.target].join(' ');
  const known = turned.get(name);
  if (known) return known;
  const played = mapInTurns([...deck.terms.entries()], ([index, term]): Item[] => {
    const sides = readSides(store, deck, term, pair);
    if (sides === undefined) return [];
    const { concept, example } = term;
    return [
      {
        ...sides,
        concept,
        key: termKey(ownDeckKey(deck.id), index + 1),
        reading: pair.target === deck.language ? term.reading : undefined,
        definition: ownDefinitionOf(deck, term),
        example: example ? { text: example, language: deck.language } : undefined,
      },
    ];
  }).then((items) => ({ ...pair, items: items.flat() }));
  turned.set(name, played, { size: deck.terms.length + 1 });
  played.catch(() => turned.delete(name));
  return played;
}

function readSides(
  store: Store,
  deck: OwnDeck,
  term: OwnTerm,
  { source, target }: LanguagePair,
): Pick<Item, 'word' | 'meaning' | 'isOwn' | 'isUnconfirmed'> | undefined {
  const own = sidesOf(deck, term, source, target);
  if (own) return { ...own, isOwn: true };
  if (term.concept === undefined || (ownMeaningOf(term) !== undefined && source !== target)) return undefined;
  const words = cardLookupOf(store).wordsFor(term.concept);
  const [learnt, known] = [target, source].map((language) =>
    language === deck.language ? { lemma: term.word, isUnconfirmed: false } : bestWord(words, language),
  );
  if (learnt === undefined) return undefined;
  const meaning = source === target ? undefined : known?.lemma;
  return {
    word: learnt.lemma,
    meaning,
    isOwn: false,
    isUnconfirmed: learnt.isUnconfirmed || known?.isUnconfirmed,
  };
}
