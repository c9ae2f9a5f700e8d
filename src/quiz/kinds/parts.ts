import { fold } from '../../rdf/folding.js';
import { LEVELS } from '../../teaching/levels/cefr.js';
import { isCapitalised } from '../../teaching/vocabulary/spelling.js';
import { vocabularyKey } from '../../teaching/vocabulary/taught-words.js';
import type { Dealer } from '../dealing/dealer.js';
import { glossOf } from '../dealing/glosses.js';
import type { QuestionContent } from '../dealing/question-content.js';
import {
  type Material,
  optionFor,
  type Pair,
  type QuestionPool,
  textOfWord,
} from '../dealing/question-pool.js';
import { inRandomOrder, shuffle } from '../dealing/random.js';
import type { Band, Difficulty } from '../difficulty.js';
import { BANDS, bandOf, bandOfDifficulty, suitsDifficulty } from '../difficulty.js';
import { reveals } from '../fairness/leaks.js';
import type { PoolWord } from '../word.js';
import type { QuestionKind } from './kind.js';

const BOARDS: Record<Band, { options: number; mostParts: number; seconds: number }> = {
  easy: { options: 6, mostParts: 3, seconds: 30 },
  intermediate: { options: 10, mostParts: 4, seconds: 40 },
  hard: { options: 14, mostParts: 5, seconds: 50 },
};

const POINTS_A_PART = 50;

function pointsForParts(count: number): number {
  const bonus = count >= 3 ? 100 : count === 2 ? 50 : 0;
  return POINTS_A_PART * count + bonus;
}

/** In letters. */
const LENGTH_RANGE = 3;

/**
 * No wordnet lists every part: nothing says that a bus has a seat. So distractors come from another realm
 * than the whole. Abstract wholes are not asked, since nobody agrees on their parts.
 */
const REALMS: Record<string, string> = {
  'noun.artifact': 'made',
  'noun.body': 'animal',
  'noun.animal': 'animal',
  'noun.plant': 'plant',
  'noun.food': 'food',
  'noun.object': 'nature',
  'noun.time': 'time',
};

/** Realms whose things may be parts of one another: meat of an animal, fruit of a plant. */
const OVERLAPS = ['animal food', 'food plant', 'nature plant'];

function realmOf({ field }: PoolWord): string | undefined {
  return field === undefined ? 'unknown' : REALMS[field];
}

function areApart(one: string | undefined, other: string | undefined): boolean {
  return one === 'unknown' || (one !== other && !OVERLAPS.includes([one, other].sort().join(' ')));
}

/** "bicycle": which of these are its parts? */
export const parts: QuestionKind = {
  needs: { classes: ['noun'] },
  deal,
  marking: { picksSeveral: true, points: ({ correct }) => pointsForParts(correct.length) },
  view: {},
};

async function deal(material: Material): Promise<QuestionPool> {
  const { pools, target, learnt } = material;
  const wholes = await pools.pool('parts');
  const wordsFor = (concepts: Iterable<string>): PoolWord[] =>
    [...concepts].flatMap((concept) => learnt.wordFor(concept) ?? []).filter(realmOf);
  const partsOf = (whole: PoolWord, band: Band): PoolWord[] =>
    wordsFor(wholes.get(whole.concept) ?? []).filter(
      (part) => realmOf(part) === realmOf(whole) && !reveals(whole.text, part.text) && isWithin(part, band),
    );
  const sources = [wordsFor(new Set([...wholes.values()].flat())), learnt.words.filter(realmOf)];
  const hasParts = ({ answer }: Pair): boolean => partsOf(answer, bandOf(answer.level ?? 'A1')).length > 0;
  const isAtLevel = (whole: PoolWord, difficulty: Difficulty): boolean =>
    [whole, ...partsOf(whole, bandOfDifficulty(difficulty))].some(({ level }) =>
      suitsDifficulty(level, difficulty),
    );
  return {
    pairs: material.pairs.filter((pair) => pair.prompt && hasParts(pair)),
    // Few words have parts, so an easier whole will do: at once if a part is of the level, and else as a last resort.
    suits: ({ answer: { level = 'A1' } }, difficulty) =>
      LEVELS.some((step) => step >= level && suitsDifficulty(step, difficulty)),
    shareOf: ({ answer }, difficulty) => (isAtLevel(answer, difficulty) ? 1 : 0),
    ask(pair, dealer): QuestionContent | undefined {
      const [whole, prompt] = [pair.answer, pair.prompt as PoolWord];
      const band = bandOfDifficulty(dealer.rules.difficulty);
      const board = BOARDS[band];
      const isOfLevel = ({ level }: PoolWord): number =>
        Number(suitsDifficulty(level, dealer.rules.difficulty));
      const all = shuffle(partsOf(whole, band), dealer.random).sort(
        (one, other) => isOfLevel(other) - isOfLevel(one),
      );
      const parts = all.filter(
        (part, at) => all.findIndex(({ text }) => fold(text) === fold(part.text)) === at,
      );
      parts.splice(board.mostParts);
      const wrong = parts.length > 0 && pickNonParts([prompt, whole], parts, sources, dealer);
      if (!wrong) return undefined;
      dealer.use([whole], wrong);
      const definition = glossOf(pair, material);
      const isTelling = [...parts, ...wrong].some((word) =>
        dealer.fairness.reveals(definition?.text ?? '', word),
      );
      return {
        prompt: textOfWord(prompt),
        gloss: isTelling ? null : (definition ?? null),
        language: target,
        concept: whole.synset,
        query: {
          name: 'possible-parts',
          bindings: [prompt, whole].map(({ sense }) => ({ vocabulary: vocabularyKey(target), whole: sense })),
        },
        timeLimit: board.seconds,
        lesson: {
          word: textOfWord(whole),
          entry: whole.entry,
          link: 'has',
          about: { text: parts.map(({ text }) => text).join(', '), language: target },
        },
        ...dealer.arrange(
          parts.map(({ text }) => ({ text })),
          wrong.map((word) => optionFor(word, material)),
        ),
      };
    },
  };
}

/** A part may be easier than the game, and one band harder than the easiest: few parts are beginners' words. */
function isWithin({ level }: PoolWord, band: Band): boolean {
  return level === undefined || BANDS.indexOf(bandOf(level)) <= Math.max(1, BANDS.indexOf(band));
}

/** Fills the board: first with parts of other things, then with any concrete noun. */
function pickNonParts(
  names: readonly [PoolWord, PoolWord],
  parts: readonly PoolWord[],
  sources: readonly (readonly PoolWord[])[],
  dealer: Dealer,
): PoolWord[] | undefined {
  const band = bandOfDifficulty(dealer.rules.difficulty);
  const possible = names.map((whole) => dealer.fairness.possiblePartsOf(whole, names[1].language));
  const realm = realmOf(names[1]);
  // A table has a leg, although the first meaning of "leg" is an animal's.
  const mayBePart = (word: PoolWord): boolean =>
    dealer.fairness.fieldsOf(word).some((field) => REALMS[field] === realm) ||
    possible.some((senses) => senses.has(word.sense));
  const capitals = new Set(parts.map(({ text }) => isCapitalised(text)));
  const shown = new Set(parts.map(({ text }) => fold(text)));
  const wrong: PoolWord[] = [];
  // The commonest parts have short names, which would stand out among words of any length. A part lies
  // anywhere in the range of lengths, or it would be the one in the middle.
  const below = Math.floor(dealer.random() * (LENGTH_RANGE + 1));
  const shortest = parts.map(({ text }) => text.length - below);
  const isAsLong = ({ text }: PoolWord): boolean =>
    shortest.some((least) => text.length >= least && text.length <= least + LENGTH_RANGE);
  const passes = [isAsLong, () => true].flatMap((accepts) => sources.map((words) => ({ words, accepts })));
  for (const { words, accepts } of passes) {
    for (const word of inRandomOrder(words, dealer.random)) {
      if (!accepts(word) || !areApart(realm, realmOf(word)) || !isWithin(word, band)) continue;
      if (shown.has(fold(word.text)) || !capitals.has(isCapitalised(word.text))) continue;
      if (!dealer.mayDistract(word) || mayBePart(word)) continue;
      shown.add(fold(word.text));
      if (wrong.push(word) + parts.length === BOARDS[band].options) return wrong;
    }
  }
  return undefined;
}
