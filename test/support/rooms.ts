import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Room } from '../../src/classes/rooms/rules/room.js';
import type { State } from '../../src/state/state.js';

export const GAME = {
  source_language: 'en',
  target_language: 'it',
  pos: 'noun',
  difficulty: 'any',
  rounds: 3,
};

// biome-ignore lint/suspicious/noExplicitAny: tests read what the server sent, whatever its shape
type Json = any;

/** A client of the rooms' API, with its own cookie and at most one socket. */
export class TestPlayer {
  id = '';
  cookie = '';
  socket!: WebSocket;
  closed!: Promise<number>;
  /** Everything that it was ever sent. */
  readonly heard: { type: string; payload: Json }[] = [];
  #unread: TestPlayer['heard'] = [];
  #wake = () => {};

  constructor(
    public address: string,
    readonly name: string,
  ) {}

  async request(method: string, path: string, body?: object) {
    const response = await fetch(this.address + path, {
      method,
      headers: { cookie: this.cookie, ...(body && { 'content-type': 'application/json' }) },
      body: body && JSON.stringify(body),
    });
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    const text = await response.text();
    const json: Json = text && JSON.parse(text);
    this.id = json.you?.playerId ?? this.id;
    return { status: response.status, headers: response.headers, json };
  }

  async create(changes = {}): Promise<string> {
    const { status, json } = await this.request('POST', '/api/v1/rooms', {
      ...GAME,
      name: this.name,
      ...changes,
    });
    if (status !== 200) throw new Error(json.detail);
    return json.code;
  }

  join(code: string) {
    return this.request('POST', `/api/v1/rooms/${code}/join`, { name: this.name });
  }

  async connect(options: WebSocket.ClientOptions = {}) {
    const headers = { cookie: this.cookie };
    const socket = new WebSocket(`${this.address.replace('http', 'ws')}/api/v1/ws`, { headers, ...options });
    this.socket = socket;
    this.#unread = [];
    this.closed = new Promise((resolve) => socket.on('close', resolve));
    socket.on('message', (data) => {
      const message = JSON.parse(String(data));
      this.heard.push(message);
      if (socket === this.socket) this.#unread.push(message);
      this.#wake();
    });
    await once(socket, 'open');
    socket.on('error', () => {});
  }

  /** Opens a socket into a room, and gives the room's state. */
  async enter(code: string, options?: WebSocket.ClientOptions) {
    await this.connect(options);
    this.send('room:join', { code });
    return this.next('room:state');
  }

  send(type: string, payload?: object) {
    this.socket.send(JSON.stringify({ type, payload }));
  }

  /** Takes the first unread message of a type that passes the test, waiting for it if need be. */
  async next(type: string, accepts: (payload: Json) => boolean = () => true): Promise<Json> {
    for (;;) {
      const place = this.#unread.findIndex((message) => message.type === type && accepts(message.payload));
      if (place !== -1) return this.#unread.splice(place, 1)[0]!.payload;
      await new Promise<void>((resolve, reject) => {
        const last = () => JSON.stringify(this.heard.slice(-3));
        const timer = setTimeout(
          () => reject(new Error(`${this.name} got no ${type} after ${last()}`)),
          40_000,
        );
        this.#wake = () => resolve(void clearTimeout(timer));
      });
    }
  }

  /** Lets go of what it has heard, and of unread messages of these types, which would fill a long run's memory. */
  forget(...types: string[]) {
    this.heard.length = 0;
    this.#unread = this.#unread.filter(({ type }) => !types.includes(type));
  }

  drop() {
    this.socket.terminate();
    return this.closed;
  }
}

/** A room with one player at each address, all connected. The first is the host. */
export async function gather(addresses: string[], changes = {}) {
  const players = addresses.map(
    (address, place) => new TestPlayer(address, ['Ada', 'Bo', 'Cy', 'Di'][place]!),
  );
  const code = await players[0]!.create(changes);
  await players[0]!.enter(code);
  for (const player of players.slice(1)) {
    await player.join(code);
    await player.enter(code);
  }
  return { code, players: players as [TestPlayer, TestPlayer, TestPlayer, TestPlayer] };
}

/** A presenter and her pupils, all connected. The pupils take turns at the addresses. */
export async function gatherClass(
  addresses: string[],
  size: number,
  changes = {},
  teacher = new TestPlayer(addresses[0]!, 'Teacher'),
) {
  const code = await teacher.create({ presenter: true, max_players: 100, ...changes });
  await teacher.enter(code);
  const pupils = Array.from(
    { length: size },
    (_, place) => new TestPlayer(addresses[(place + 1) % addresses.length]!, `Pupil ${place + 1}`),
  );
  await Promise.all(pupils.map((pupil) => pupil.join(code).then(() => pupil.enter(code))));
  return { code, teacher, pupils: pupils as [TestPlayer, TestPlayer, TestPlayer, ...TestPlayer[]] };
}

export async function storedRoom(state: State, code: string): Promise<Room> {
  const row = await state.database
    .selectFrom('rooms')
    .select('room')
    .where('code', '=', code)
    .executeTakeFirstOrThrow();
  return JSON.parse(row.room);
}

/** The payloads of a right and a wrong answer, by the key in the state store. */
export function answersTo(room: Room, questionId: string) {
  const { correct, options } = room.match!.rounds.find(({ id }) => id === questionId)!;
  return {
    right: { questionId, answerId: correct[0]! },
    wrong: { questionId, answerId: (correct[0]! + 1) % options.length },
  };
}

export const scoresOf = ({ scores }: Json) => scores.map(({ name, score }: Json) => `${name} ${score}`);
