import type { Side, SideSense, TermLexicon } from '../../decks/own/term-lexicon.js';
import { spellingsOf, splitParticle } from '../../decks/own/wording.js';
import type { Key } from '../../rdf/keys.js';
import { wn } from '../../rdf/vocabulary.js';
import type { Item, PlayedDeck } from './item.js';

/**
 * How near two terms are in meaning. `same` ones never meet in a question. `related` ones, such as "fruit" and
 * "apple", meet only if nothing else can be found. `distant` ones share no more than a rare sense of one spelling.
 */
export type Closeness = 'same' | 'related' | 'distant' | 'apart';

interface Meanings {
  /** All that its word, and that its meaning, can stand for. */
  ofWord: Set<Key>;
  ofMeaning: Set<Key>;
  /** Its concept, or else the likeliest of each side. */
  meant: Key[];
  /** What those are a kind of at any depth, or similar to. */
  broader: Key[];
}

/** An item is made anew for each revision of the store. */
const spellings = new WeakMap<Item, string[]>();
const classes = new WeakMap<Item, string | undefined>();

const overlaps = (keys: Iterable<Key>, others: ReadonlySet<Key>): boolean =>
  [...keys].some((key) => others.has(key));

/** Compares the terms of one deck, by their wording and by what the lexicons know of either side. */
export class TermComparison {
  readonly #meanings = new Map<Item, Meanings>();

  /** `doubles` are sets of concepts that some language has one word for. */
  constructor(
    private readonly lexicon: TermLexicon,
    private readonly deck: PlayedDeck,
    private readonly doubles: () => readonly ReadonlySet<Key>[],
  ) {}

  /** The quick part of `compare`: one concept, or an alternative in common on either side. */
  overlap(one: Item, other: Item): boolean {
    const own = this.#spellingsOf(one);
    return (
      (one.concept !== undefined && one.concept === other.concept) ||
      this.#spellingsOf(other).some((spelling) => own.includes(spelling))
    );
  }

  compare(one: Item, other: Item): Closeness {
    if (this.overlap(one, other)) return 'same';
    const [first, second] = [this.#meaningsOf(one), this.#meaningsOf(other)];
    const either = (holds: (from: Meanings, to: Meanings) => boolean): boolean =>
      holds(first, second) || holds(second, first);
    const translates = (from: Meanings, to: Meanings): boolean => overlaps(from.ofMeaning, to.ofWord);
    const isSynonym = ({ meant }: Meanings, to: Meanings): boolean =>
      overlaps(meant, to.ofWord) || overlaps(meant, to.ofMeaning);
    if (either(translates) || either(isSynonym)) return 'same';
    const isDouble = (concepts: ReadonlySet<Key>): boolean =>
      overlaps(first.meant, concepts) && overlaps(second.meant, concepts);
    if (either(({ broader }, { meant }) => overlaps(broader, new Set(meant)))) return 'related';
    if (first.meant.length > 0 && this.doubles().some(isDouble)) return 'related';
    const sharesSense = overlaps(first.ofWord, second.ofWord) || overlaps(first.ofMeaning, second.ofMeaning);
    return sharesSense ? 'distant' : 'apart';
  }

  /** Its part of speech, if an article, a "to" or a lexicon tells it. */
  posOf(item: Item): string | undefined {
    if (!classes.has(item)) classes.set(item, this.#readPos(item));
    return classes.get(item);
  }

  #readPos(item: Item): string | undefined {
    const told = this.#sidesOf(item).map(({ text, language }) => splitParticle(text, language).pos);
    if (told.some(Boolean)) return told.find(Boolean);
    const senses = this.#sidesOf(item).flatMap((side) => this.lexicon.sensesOf(side));
    const names = new Set(
      senses.filter(({ concept }) => (item.concept ?? concept) === concept).map(({ pos }) => pos),
    );
    return names.size === 1 ? [...names][0] : undefined;
  }

  #sidesOf({ word, meaning = '' }: Item): [Side, Side] {
    return [
      { text: word, language: this.deck.target },
      { text: meaning, language: this.deck.source },
    ];
  }

  #spellingsOf(item: Item): string[] {
    const known = spellings.get(item);
    if (known) return known;
    const found = this.#sidesOf(item)
      .filter(({ text }) => text !== '')
      .flatMap(({ text, language }) => spellingsOf(text, language).map((one) => `${language} ${one}`));
    spellings.set(item, found);
    return found;
  }

  #meaningsOf(item: Item): Meanings {
    const meanings = this.#meanings.get(item) ?? this.#readMeanings(item);
    this.#meanings.set(item, meanings);
    return meanings;
  }

  #readMeanings(item: Item): Meanings {
    const { store } = this.lexicon;
    const [ofWord = [], ofMeaning = []] = this.#sidesOf(item).map((side) => this.lexicon.sensesOf(side));
    const likeliest = (senses: readonly SideSense[]): Key[] =>
      senses
        .filter(({ isCommonest, entry }, at) => isCommonest || senses[at - 1]?.entry !== entry)
        .map(({ concept }) => concept);
    const meant = item.concept ? [item.concept] : [...likeliest(ofWord), ...likeliest(ofMeaning)];
    const synsets = meant.flatMap((concept) => [concept, ...store.subjects(wn('ili'), concept)]);
    const above = new Set(synsets.flatMap((synset) => store.objects(synset, wn('hypernym'))));
    for (const synset of above) for (const parent of store.objects(synset, wn('hypernym'))) above.add(parent);
    const similar = synsets.flatMap((synset) => store.objects(synset, wn('similar')));
    const broader = [...above, ...similar].map((synset) => store.object(synset, wn('ili')) ?? synset);
    const conceptsOf = (senses: readonly SideSense[]): Set<Key> =>
      new Set(senses.map(({ concept }) => concept));
    return { ofWord: conceptsOf(ofWord), ofMeaning: conceptsOf(ofMeaning), meant, broader };
  }
}
