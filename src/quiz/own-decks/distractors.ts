import { plainSpelling, splitParticle } from '../../decks/own/wording.js';
import { isCapitalised } from '../../teaching/vocabulary/spelling.js';
import { inRandomOrder, type Random } from '../dealing/random.js';
import type { Closeness, TermComparison } from './closeness.js';
import type { Item } from './item.js';

/** How one question shows its options. */
export interface OptionStyle {
  language: string;
  /** Undefined for an item that cannot be an option beside this answer. */
  show(item: Item): string | undefined;
  /** True for an item that the prompt may be taken for. It comes after the deck's others. */
  isDoubtful?(item: Item): boolean;
  /** True for an item that the prompt's grammar rules out. It comes after the lexicon's words too. */
  isRuledOut?(item: Item): boolean;
}

/** What a learner sees of a text without knowing it. */
interface Looks {
  shape: string;
  particle: string;
}

const WRONG_OPTIONS = 3;
/** Of each of two sorts: those that look like the answer, and the rest. */
const MOST_WEIGHED = 30;
/** No option should be more than this many times as long as another. */
const LENGTH_SPREAD = 2;
/** Each fault outweighs all the lesser ones together. */
const COSTS = { shape: 64, doubt: 32, pos: 16, repeat: 8, length: 4, particle: 1 };

function looksOf(text: string, language: string): Looks {
  const { particle, pos, bare } = splitParticle(text, language);
  const ending = /[?？]$/.test(text) ? '?' : /[.!。！]$/.test(text) ? '.' : '';
  return { shape: [pos, isCapitalised(bare.replace(/^[¿¡]/, '')), ending].join(), particle };
}

/** Picks the wrong options of one game, and spreads them over the deck. */
export class DistractorPicker {
  readonly #uses = new Map<Item, number>();
  readonly #looks = new Map<string, Looks>();

  constructor(
    private readonly items: readonly Item[],
    private readonly comparison: TermComparison,
    private readonly random: Random,
  ) {}

  /** The deck's own terms come first. `spares` are asked for only if it has too few that are fair. */
  async pick(answer: Item, style: OptionStyle, spares: () => Promise<Item[]>): Promise<Item[] | undefined> {
    const picked: Item[] = [];
    const fill = (candidates: readonly Item[], allowed: readonly Closeness[]): boolean => {
      for (const item of candidates) {
        if (picked.length === WRONG_OPTIONS) break;
        const spelling = plainSpelling(style.show(item) as string);
        const isSpeltSo = (other: Item): boolean => plainSpelling(style.show(other) ?? '') === spelling;
        if ([answer, ...picked].some(isSpeltSo) || !allowed.includes(this.comparison.compare(answer, item)))
          continue;
        // Two synonyms cannot both be right, which would rule both out.
        if (picked.every((other) => this.comparison.compare(other, item) !== 'same')) picked.push(item);
      }
      return picked.length === WRONG_OPTIONS;
    };
    const own = this.#rank(answer, this.items, style);
    const fits = (item: Item): boolean => !style.isRuledOut?.(item);
    const isFull =
      fill(own.filter(fits), ['apart']) ||
      fill(own.filter(fits), ['distant']) ||
      fill(this.#rank(answer, await spares(), style), ['apart']) ||
      fill(own, ['apart', 'distant']) ||
      fill(own, ['related']);
    if (!isFull) return undefined;
    for (const item of picked) this.#uses.set(item, (this.#uses.get(item) ?? 0) + 1);
    return picked;
  }

  /** A sample of the candidates, with those first beside which the answer stands out least. */
  #rank(answer: Item, candidates: readonly Item[], { show, language, isDoubtful }: OptionStyle): Item[] {
    const right = show(answer) as string;
    const looks = this.#looksOf(right, language);
    const [alike, unlike]: [Item[], Item[]] = [[], []];
    for (const item of inRandomOrder(candidates, this.random)) {
      const text = show(item);
      if (text === undefined || item === answer) continue;
      const sort = this.#looksOf(text, language).shape === looks.shape ? alike : unlike;
      if (sort.length < MOST_WEIGHED && !this.comparison.overlap(answer, item)) sort.push(item);
      if (alike.length === MOST_WEIGHED) break;
    }
    const pos = this.comparison.posOf(answer);
    // The answer lies anywhere in the range of lengths, or it would be the one in the middle.
    const shortest = right.length / LENGTH_SPREAD ** (Math.sin((this.random() * Math.PI) / 2) ** 2);
    const costOf = (item: Item): number => {
      const text = show(item) as string;
      const { shape, particle } = this.#looksOf(text, language);
      const uses = this.#uses.get(item) ?? 0;
      const excess = Math.max(1, shortest / text.length, text.length / (LENGTH_SPREAD * shortest));
      return (
        COSTS.shape * Number(shape !== looks.shape) +
        COSTS.doubt * Number(isDoubtful?.(item) ?? false) +
        COSTS.pos * Number(this.comparison.posOf(item) !== pos) +
        COSTS.repeat * Math.min(uses, 1) +
        COSTS.length * Math.min(1, 2 * Math.log2(excess)) +
        COSTS.particle * Number(particle !== looks.particle) +
        Math.min(uses, 4) / 4 +
        this.random()
      );
    };
    return [...alike, ...unlike]
      .map((item) => ({ item, cost: costOf(item) }))
      .sort((one, other) => one.cost - other.cost)
      .map(({ item }) => item);
  }

  #looksOf(text: string, language: string): Looks {
    const looks = this.#looks.get(text) ?? looksOf(text, language);
    this.#looks.set(text, looks);
    return looks;
  }
}
