import type { FastifyRequest } from 'fastify';
import { errorMessage } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { messageOf } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { missingRoom } from '../../classes/rooms/live-room.js';
import type { Command } from '../../classes/rooms/rules/presenting.js';
import { type Room, seatOf } from '../../classes/rooms/rules/room.js';
import { isRemoved } from '../../classes/rooms/rules/seating.js';
import { addressOf } from '../http/guards.js';
import { findLearner } from '../learners/identity.js';
import { delayOf } from './changes.js';
import type { RoomContext } from './context.js';
import { eventsBetween } from './events.js';
import { findRoom } from './find-room.js';
import { isPaused, secondsLeft } from './room-json.js';
import { renderParts } from './room-view.js';
import type { ClientMessage, ServerMessage } from './schemas.js';

/** How long a message waits for a database that is down. */
const PATIENCE_MILLISECONDS = 60_000;

type JoinRequest = Extract<ClientMessage, { type: 'room:join' }>['payload'];

/** What one socket's messages mean, and what it is told. It is in one room at a time. */
export class Conversation {
  #watched: { code: string; playerId: string; stop: () => void } | undefined;
  #seen: Room | undefined;
  /** The room as it is, while telling of it is put off. */
  #untold: { room: Room; timer: NodeJS.Timeout } | undefined;
  /** Only a page has one. A program is told everything in English. */
  #translator: Translator | undefined;
  #wantsEvents = true;
  #hasEnded = false;

  constructor(
    private readonly context: RoomContext,
    private readonly upgrade: FastifyRequest,
    private readonly send: (...messages: ServerMessage[]) => void,
  ) {}

  get isInRoom(): boolean {
    return this.#watched !== undefined;
  }

  async handle(message: Exclude<ClientMessage, { type: 'ping' }>, receivedAt: number): Promise<void> {
    if (message.type === 'room:join') return this.#join(message.payload);
    if (!this.#watched) throw refusal('conflict', 'room.error.outside');
    const { rooms, now } = this.context;
    const { code, playerId } = this.#watched;
    const patience = receivedAt + PATIENCE_MILLISECONDS - now();
    if (message.type === 'room:leave') await rooms.leave(code, playerId, patience);
    else if (message.type === 'room:start') await rooms.start(code, playerId, patience);
    else if (message.type === 'game:answer') {
      const { questionId, text, answerId, answerIds = [answerId as number] } = message.payload;
      const response = text === undefined ? { selected: answerIds } : { typed: [text] };
      await rooms.answer(code, { playerId, questionId, receivedAt, ...response }, patience);
    } else {
      const command = { ...message.payload, action: message.type.replace('room:', '') } as Command;
      await rooms.command(code, playerId, command, patience);
    }
  }

  /** Tells of a failure: a program by its English `detail`, and a page in its own language. */
  refuse(error: unknown, detail: string = errorMessage(error)): void {
    const message = this.#translator?.phrase(messageOf(error) ?? { key: 'room.error.general' }) ?? detail;
    this.send({ type: 'error', payload: { message } });
  }

  /** The player keeps the seat, and messages that had already arrived are still acted on. */
  end(): void {
    this.#hasEnded = true;
    this.#dropUntold();
    this.#watched?.stop();
  }

  async #join({ code: typedCode, name, html = false, events = true }: JoinRequest): Promise<void> {
    const { rooms, pages } = this.context;
    const translator = html ? pages.translator(this.upgrade) : undefined;
    if (!this.#watched) this.#translator = translator;
    // The cookie was good at the upgrade, but its learner may have signed out or been erased since.
    const learner = await findLearner(this.context, this.upgrade);
    if (!learner) throw refusal('conflict', 'room.error.cookie');
    const playerId = learner.id;
    const { code } = await findRoom(this.context, typedCode, {
      address: addressOf(this.upgrade),
      learnerId: playerId,
    });
    const room = await rooms.join(code, { id: playerId, name: name ?? learner.name });
    if (this.#watched?.code !== code) {
      this.#watched?.stop();
      const stop = rooms.watch(code, { playerId, show: (changed) => this.#show(code, playerId, changed) });
      this.#watched = { code, playerId, stop };
    }
    if (this.#hasEnded) this.#watched.stop();
    this.#translator = translator;
    this.#wantsEvents = events;
    this.#seen = undefined;
    this.#show(code, playerId, room);
  }

  #show(code: string, playerId: string, room: Room | undefined): void {
    if (!room || !seatOf(room, playerId)) {
      this.#dropUntold();
      if (!room) this.refuse(missingRoom());
      this.send({
        type: 'room:left',
        payload: { code, ...(room && isRemoved(room, playerId) && { isRemoved: true }) },
      });
      this.#watched?.stop();
      this.#watched = undefined;
      return;
    }
    if (room === this.#seen) return;
    const delay = delayOf(this.#seen, room, playerId);
    if (delay === 0) this.#tell(playerId, room);
    else if (this.#untold) this.#untold.room = room;
    else {
      const untold = { room, timer: setTimeout(() => this.#tell(playerId, untold.room), delay).unref() };
      this.#untold = untold;
    }
  }

  #tell(playerId: string, room: Room): void {
    const { base, now } = this.context;
    const viewpoint = { playerId, now: now(), base };
    const events = eventsBetween(this.#seen, room, viewpoint);
    const messages = this.#wantsEvents ? [...events] : [];
    if (this.#translator && events.length > 0) {
      const parts = renderParts(this.context, this.#translator, room, viewpoint, this.#seen);
      const clock = { timeLeft: secondsLeft(room, viewpoint.now), isPaused: isPaused(room) };
      messages.unshift({ type: 'room:html', payload: { ...parts, ...clock } });
    }
    this.#dropUntold();
    this.#seen = room;
    this.send(...messages);
  }

  #dropUntold(): void {
    clearTimeout(this.#untold?.timer);
    this.#untold = undefined;
  }
}
