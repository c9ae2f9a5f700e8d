import { type SelectQueryBuilder, sql } from 'kysely';
import type { Queries, State } from '../../state/state.js';
import type { Tables } from '../../state/tables.js';
import type { Room } from './rules/room.js';

export interface StoredRoom {
  room: Room;
  /** Grows by one at each write. */
  version: number;
}

const CHANNEL = 'lemongrove_rooms';

/** Says whether there were any. */
export async function eraseExpiredRooms(database: Queries, now: number): Promise<boolean> {
  const expired = database.deleteFrom('rooms').where('expires_at', '<=', now);
  return (await expired.executeTakeFirstOrThrow()).numDeletedRows > 0n;
}

/** Rooms as documents that change only by compare-and-set. A room expires when nothing writes to it. */
export class RoomStore {
  constructor(
    private readonly state: State,
    private readonly now: () => number,
    private readonly lifeInSeconds: number,
  ) {}

  /** False when the code is taken. */
  async create(room: Room): Promise<boolean> {
    const { database } = this.state;
    await eraseExpiredRooms(database, this.now());
    const { numInsertedOrUpdatedRows } = await database
      .insertInto('rooms')
      .values(this.#toRow({ room, version: 1 }))
      .onConflict((conflict) => conflict.column('code').doNothing())
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows === 1n;
  }

  /** Gives `known` back while that is the current version, and then reads no document. */
  async find(code: string, known?: StoredRoom): Promise<StoredRoom | undefined> {
    const changed = sql<string | null>`CASE WHEN version <> ${known?.version ?? 0} THEN room END`.as('room');
    const row = await this.#live().select([changed, 'version']).where('code', '=', code).executeTakeFirst();
    if (!row) return undefined;
    return row.room === null ? known : { room: JSON.parse(row.room) as Room, version: row.version };
  }

  /** By code, for those that have not expired. */
  async versions(codes: readonly string[]): Promise<Map<string, number>> {
    if (codes.length === 0) return new Map();
    const rows = await this.#live().select(['code', 'version']).where('code', 'in', codes).execute();
    return new Map(rows.map(({ code, version }) => [code, version]));
  }

  /** Writes a version unless someone else has. `alongside` commits with it, and so happens exactly once. */
  async replace(next: StoredRoom, alongside?: (transaction: Queries) => Promise<void>): Promise<boolean> {
    const { code, ...row } = this.#toRow(next);
    const write = async (database: Queries): Promise<boolean> => {
      const { numUpdatedRows } = await database
        .updateTable('rooms')
        .set(row)
        .where('code', '=', code)
        .where('version', '=', next.version - 1)
        .executeTakeFirstOrThrow();
      if (numUpdatedRows === 1n) await alongside?.(database);
      return numUpdatedRows === 1n;
    };
    const { database, signals } = this.state;
    const isWritten = await (alongside ? database.transaction().execute(write) : write(database));
    if (isWritten) signals?.send(CHANNEL, code);
    return isWritten;
  }

  /** Hears of other nodes' writes. A signal can be lost, so `versions` must be polled as well. */
  onWrite(listener: (code: string) => void, onInterruption: () => void): void {
    this.state.signals?.listen(CHANNEL, listener, onInterruption);
  }

  #live(): SelectQueryBuilder<Tables, 'rooms', object> {
    return this.state.database.selectFrom('rooms').where('expires_at', '>', this.now());
  }

  #toRow({ room, version }: StoredRoom): Tables['rooms'] {
    const expires_at = this.now() + Math.ceil(this.lifeInSeconds * 1000);
    return { code: room.code, room: JSON.stringify(room), version, expires_at };
  }
}
