import { randomUUID } from 'node:crypto';
import { lockLearners } from '../../learners/account/learner.js';
import { dealGame } from '../../learners/decks/games.js';
import type { Quiz } from '../../quiz/quiz.js';
import type { GameSettings } from '../../quiz/settings.js';
import type { State } from '../../state/state.js';
import type { Store } from '../../store/store.js';
import { findOwnTitle } from '../deck-title.js';
import { drawCode, readCode } from './codes.js';
import { Heartbeat } from './heartbeat.js';
import { missingRoom, type Watcher } from './live-room.js';
import { settle } from './results.js';
import { RoomNode } from './room-node.js';
import { RoomStore } from './room-store.js';
import { type Answer, answer, checkMayStart, start } from './rules/play.js';
import { attend } from './rules/presence.js';
import { type Command, command } from './rules/presenting.js';
import { type Deal, isThinking, type Room } from './rules/room.js';
import { type Arrival, join, leave } from './rules/seating.js';
import type { RoomSettings } from './settings.js';

export interface RoomServices {
  store: Store;
  state: State;
  quiz: Quiz;
  settings: RoomSettings;
  now: () => number;
  report(error: unknown): void;
}

export interface RoomOptions {
  maxPlayers: number;
  hasPresenter?: boolean | undefined;
  isManual?: boolean | undefined;
  /** Seconds for a question, in place of the server's. */
  roundTime?: number | undefined;
  /** How few questions will do, where there are not enough for every round. */
  leastRounds?: number;
}

/** What players can do. Every method but `find` takes a room's exact code, and gives the room as it stands. */
export class Rooms {
  readonly #store: RoomStore;
  readonly #node: RoomNode;

  constructor(private readonly services: RoomServices) {
    const { store, state, settings, now, report } = services;
    this.#store = new RoomStore(state, now, settings.roomTtl);
    this.#node = new RoomNode({
      store: this.#store,
      heartbeat: new Heartbeat(state),
      settle: (before, room) => settle(store, before, room, now()),
      now,
      report,
    });
  }

  /** How many rooms have a socket open on this node. */
  get watchedCount(): number {
    return this.#node.watchedCodes.length;
  }

  /** Deals the first game now, so that settings which cannot be played are refused before anyone is invited. */
  async create(game: GameSettings, host: Arrival, options: RoomOptions): Promise<Room> {
    const { state, settings, now } = this.services;
    const { maxPlayers, hasPresenter, isManual, roundTime = settings.roundTime, leastRounds } = options;
    const firstDeal = await this.#deal(game, host.id, leastRounds);
    const empty = {
      settings: { ...game, kind: game.kind ?? firstDeal.rounds[0]?.kind, rounds: firstDeal.rounds.length },
      title: await findOwnTitle(state.database, game.deck, host.id),
      maxPlayers,
      makerId: host.id,
      ...(hasPresenter && { hasPresenter, ...(isManual && { isManual }) }),
      timing: {
        round: Math.round(roundTime * 1000),
        pause: Math.round(settings.roundPause * 1000),
        grace: Math.round(settings.roomGrace * 1000),
      },
      seats: [],
      firstDeal,
      match: null,
    };
    await this.#keep(host.id);
    for (let attempt = 0; ; attempt++) {
      const room = join({ code: drawCode(attempt), ...empty }, host, now());
      if (await this.#store.create(room)) return room;
    }
  }

  async find(typedCode: string): Promise<Room> {
    const code = readCode(typedCode);
    if (code === undefined) throw missingRoom();
    return this.#node.change(code, (room) => room);
  }

  async join(code: string, arrival: Arrival): Promise<Room> {
    await this.#keep(arrival.id);
    return this.#node.change(code, (room, now) => join(room, arrival, now));
  }

  /** For a player who loads pages instead of keeping a socket. A page with a question lasts the round. */
  visit(code: string, playerId: string): Promise<Room> {
    return this.#node.change(code, (room, now) =>
      attend(room, playerId, isThinking(room, playerId) ? Math.max(now, room.match.phaseEndsAt) : now),
    );
  }

  leave(code: string, playerId: string, patience?: number): Promise<Room> {
    return this.#node.change(code, (room) => leave(room, playerId), patience);
  }

  async start(code: string, playerId: string, patience?: number): Promise<Room> {
    const waiting = await this.#node.change(code, (room) => room, patience);
    checkMayStart(waiting, playerId);
    const deal = waiting.firstDeal ?? (await this.#deal(waiting.settings, waiting.makerId, 1));
    return this.#node.change(code, (room, now) => start(room, playerId, deal, now), patience);
  }

  answer(code: string, given: Answer, patience?: number): Promise<Room> {
    return this.#node.change(code, (room) => answer(room, given), patience, true);
  }

  command(code: string, presenterId: string, given: Command, patience?: number): Promise<Room> {
    return this.#node.change(code, (room, now) => command(room, presenterId, given, now), patience);
  }

  watch(code: string, watcher: Watcher): () => void {
    return this.#node.watch(code, watcher);
  }

  close(): Promise<void> {
    return this.#node.close();
  }

  /** A learner who has saved nothing is erased within days, and would take a part of a report along. */
  async #keep(learnerId: string): Promise<void> {
    await lockLearners(this.services.state.database, [learnerId], this.services.now());
  }

  async #deal(game: GameSettings, learnerId: string | undefined, leastRounds = game.rounds): Promise<Deal> {
    const questions = await dealGame(this.services, game, { learnerId, leastRounds });
    return { id: randomUUID(), rounds: questions.map((question) => ({ id: randomUUID(), ...question })) };
  }
}
