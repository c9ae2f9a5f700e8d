import { randomUUID } from 'node:crypto';
import { LemongroveError } from '../base/errors.js';
import { refusal } from '../base/messages/english.js';
import { Sessions, type StoredAnswer } from '../state/sessions.js';
import type { State } from '../state/state.js';
import { pointsFor, type Question, type Response } from './question.js';
import type { GameSettings } from './settings.js';

export type Round = Question & { id: string; isSecondTry?: true };
export type Answer = StoredAnswer<Response>;

export interface Game {
  id: string;
  settings: GameSettings;
  /** Whether conjugations are typed into a table instead of chosen. */
  isTyped: boolean;
  rounds: Round[];
  /** For a game that is a pupil's go at an assignment. */
  assignmentId?: string | undefined;
}

/** Stands around the storing of an answer, which it may refuse. `record` gives all of the game's answers. */
export type Supervisor = (
  game: Game,
  record: () => Promise<Map<string, Answer>>,
) => Promise<Map<string, Answer>>;

/** Games that one person plays at their own pace. Knowing a game's id is all that it takes to play it. */
export class SoloGames {
  readonly #sessions: Sessions<Game, Response>;

  constructor(
    state: State,
    now: () => number,
    private readonly lifeInSeconds: number,
    private readonly supervise: Supervisor = (_game, record) => record(),
  ) {
    this.#sessions = new Sessions(state, now);
  }

  async start(
    settings: GameSettings,
    questions: readonly Question[],
    isTyped = false,
    assignmentId?: string,
  ): Promise<Game> {
    const rounds = questions.map((question) => ({ id: randomUUID(), ...question }));
    const game = { id: randomUUID(), settings, isTyped, rounds, assignmentId };
    await this.#sessions.create(game.id, game, this.lifeInSeconds);
    return game;
  }

  async find(id: string): Promise<Game> {
    const game = await this.#sessions.find(id);
    if (game) return game;
    throw refusal('not-found', 'game.error.gone');
  }

  /** By the id of the round. */
  answers(game: Game): Promise<Map<string, Answer>> {
    return this.#sessions.answers(game.id);
  }

  /** Gives the answer that stands, which is the first one that the round was given. */
  async answer(game: Game, round: Round, response: Response): Promise<Answer> {
    if ('selected' in response && response.selected.some((place) => round.options[place] === undefined)) {
      throw new LemongroveError(
        'usage',
        `This question's options are numbered 0 to ${round.options.length - 1}.`,
      );
    }
    const points = round.isSecondTry ? 0 : pointsFor(round, response);
    const answers = await this.supervise(game, async () => {
      await this.#sessions.recordFirst(game.id, round.id, response, points);
      return this.answers(game);
    });
    return answers.get(round.id) as Answer;
  }
}

export function findRound(game: Game, id: string): Round {
  const round = game.rounds.find((candidate) => candidate.id === id);
  if (round) return round;
  throw new LemongroveError('not-found', 'This game session has no such question.');
}
