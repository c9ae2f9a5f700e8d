import { seededRandom } from '../dealing/random.js';
import { defaultKind, KIND_NAMES, type Kind } from '../kinds/registry.js';
import type { Quiz } from '../quiz.js';
import { MOST_ROUNDS } from '../settings.js';
import { planRounds, type Setup, type Wishes } from '../setup/plan.js';
import type { PlayedDeck } from './item.js';
import { buildOwnQuestions } from './questions.js';

type OwnSetup = Omit<Setup, 'category' | 'categories' | 'sources' | 'decks'>;

const USUAL_ROUNDS = 20;

/** By kind and number of rounds. A played deck is of one version and one revision of the store. */
const counts = new WeakMap<PlayedDeck, Map<string, number>>();

/** The kinds and lengths of game that an own deck allows. A deck that allows none still gets a plan, with no kinds. */
export async function planOwnGame(quiz: Quiz, deck: PlayedDeck, wishes: Wishes): Promise<OwnSetup> {
  const { source, target } = deck;
  const known = counts.get(deck) ?? new Map<string, number>();
  counts.set(deck, known);
  const countRounds = async (kind: Kind, rounds: number): Promise<number> => {
    const options = { random: seededRandom(1), leastRounds: 0 };
    const name = `${kind} ${rounds}`;
    const count = known.get(name) ?? (await buildOwnQuestions(quiz, deck, { kind, rounds }, options)).length;
    known.set(name, count);
    return count;
  };
  const kinds: Setup['kinds'] = new Map();
  for (const kind of KIND_NAMES) if ((await countRounds(kind, 1)) > 0) kinds.set(kind, undefined);
  const usual = defaultKind(source, target);
  const kind = [wishes.kind as Kind, usual, ...kinds.keys()].find((name) => kinds.has(name)) ?? usual;
  // A teacher's list is one lesson, so a game is all of a short one.
  const wished = wishes.rounds ?? String(USUAL_ROUNDS);
  const most = Math.max(1, await countRounds(kind, MOST_ROUNDS));
  return {
    selection: { source, target, kind, pos: 'any', difficulty: 'any', deck: wishes.deck },
    targets: [target],
    topics: new Map(),
    kinds,
    classes: new Map(),
    difficulties: new Map(),
    ...planRounds(wished, most, [most]),
    allowsRandom: true,
    unconfirmed: [],
  };
}
