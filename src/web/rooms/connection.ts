import type { FastifyRequest } from 'fastify';
import type { RawData, WebSocket } from 'ws';
import { isStoreFailure, LemongroveError } from '../../base/errors.js';
import { toProblem } from '../http/problems.js';
import type { RoomContext } from './context.js';
import { Conversation } from './conversation.js';
import { encodeMessage } from './encoding.js';
import { type ClientMessage, clientMessageSchema, type ServerMessage } from './schemas.js';

/** Close codes, from the IANA registry of RFC 6455. */
export const CLOSE = { normal: 1000, policy: 1008, restart: 1012, tryAgain: 1013 } as const;

const MOST_MESSAGES = 100;
const RATE_SECONDS = 5;
/** A socket that goes on this many times over the limit is closed. */
const FLOOD_FACTOR = 5;
const MOST_UNSENT_BYTES = 2 ** 20;
/** A socket that joins no room is closed after this many heartbeats. */
const MOST_BEATS_OUTSIDE = 24;

/** One WebSocket: its limits, its heartbeat, and its messages taken strictly in order. */
export class Connection {
  readonly #conversation: Conversation;
  #handled: Promise<void> = Promise.resolve();
  #window = { count: 0, endsAt: 0 };
  #hasAnsweredPing = true;
  #beatsOutside = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly context: RoomContext,
    private readonly request: FastifyRequest,
  ) {
    this.#conversation = new Conversation(context, request, (...messages) => this.#send(...messages));
    const heartbeat = setInterval(() => this.#beat(), context.settings.socketHeartbeat * 1000).unref();
    socket.on('message', (data) => this.#receive(data));
    socket.on('ping', () => this.#isWithinRate());
    socket.on('pong', () => {
      this.#hasAnsweredPing = true;
    });
    socket.on('close', () => {
      clearInterval(heartbeat);
      this.#conversation.end();
    });
  }

  /** Does not wait long for a peer that has gone. */
  close(code: number, reason: string): void {
    this.#conversation.end();
    this.socket.close(code, reason);
    setTimeout(() => this.socket.terminate(), 1000).unref();
  }

  #receive(data: RawData): void {
    const { metrics, now } = this.context;
    const receivedAt = now();
    const count = (type: string, outcome: string): void => metrics.messages.inc({ type, outcome });
    if (!this.#isWithinRate()) return void count('unread', 'limited');
    let message: ClientMessage;
    try {
      message = parseMessage(data);
    } catch (error) {
      count('unread', 'refused');
      this.#refuse(error);
      return;
    }
    if (message.type === 'ping') return void this.#send({ type: 'pong', payload: {} });
    this.#handled = this.#handled
      .then(() => this.#conversation.handle(message, receivedAt))
      .then(
        () => count(message.type, 'done'),
        (error) => {
          count(message.type, 'refused');
          this.#refuse(error);
        },
      );
  }

  #refuse(error: unknown): void {
    const { status, detail } = toProblem(error, this.context.settings.bodyLimit);
    if (status === 500 || isStoreFailure(error)) this.request.log.error({ err: error }, 'message failed');
    this.#conversation.refuse(error, detail);
    if (status === 503) this.close(CLOSE.tryAgain, 'The state store is away');
  }

  #isWithinRate(): boolean {
    const now = performance.now();
    if (now >= this.#window.endsAt) this.#window = { count: 0, endsAt: now + RATE_SECONDS * 1000 };
    const count = ++this.#window.count;
    if (count === MOST_MESSAGES + 1) {
      const message = `Over the limit of ${MOST_MESSAGES} messages in ${RATE_SECONDS} seconds: the rest are ignored.`;
      this.#conversation.refuse(undefined, message);
    }
    if (count === MOST_MESSAGES * FLOOD_FACTOR) this.close(CLOSE.policy, 'Too many messages');
    return count <= MOST_MESSAGES;
  }

  #beat(): void {
    this.#beatsOutside = this.#conversation.isInRoom ? 0 : this.#beatsOutside + 1;
    if (!this.#hasAnsweredPing) this.socket.terminate();
    else if (this.#beatsOutside > MOST_BEATS_OUTSIDE) this.close(CLOSE.normal, 'No room was joined');
    else this.socket.ping();
    this.#hasAnsweredPing = false;
  }

  #send(...messages: ServerMessage[]): void {
    if (this.socket.bufferedAmount > MOST_UNSENT_BYTES) this.socket.terminate();
    if (this.socket.readyState !== this.socket.OPEN || messages.length === 0) return;
    // The messages of one change leave in one write, which is the dearest part of sending them.
    this.request.socket.cork();
    for (const message of messages) this.socket.send(encodeMessage(message), { binary: false });
    this.request.socket.uncork();
  }
}

function parseMessage(data: RawData): ClientMessage {
  let json: unknown;
  try {
    json = JSON.parse(String(data));
  } catch {
    throw new LemongroveError(
      'usage',
      'A message must be JSON, such as {"type": "room:start", "payload": {}}.',
    );
  }
  return clientMessageSchema.parse(json);
}
