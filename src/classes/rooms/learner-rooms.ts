import type { Queries } from '../../state/state.js';
import { isPresenter, type Room } from './rules/room.js';
import { forget, handOver } from './rules/seating.js';

/** A presenter's room goes with her, since nobody else can run it. */
export function forgetInRooms(transaction: Queries, learnerId: string): Promise<void> {
  return changeRoomsOf(transaction, learnerId, (room) =>
    isPresenter(room, learnerId) ? undefined : forget(room, learnerId),
  );
}

export function handOverRooms(transaction: Queries, fromId: string, intoId: string): Promise<void> {
  return changeRoomsOf(transaction, fromId, (room) => handOver(room, fromId, intoId));
}

/**
 * Changes every room that knows a learner, inside the caller's transaction. Call it before locking the learner:
 * a game that is ending locks its room and then its learners.
 */
async function changeRoomsOf(
  transaction: Queries,
  learnerId: string,
  change: (room: Room) => Room | undefined,
): Promise<void> {
  // The write locks each room, and its new version makes any change that is under way start again.
  const rows = await transaction
    .updateTable('rooms')
    .set((row) => ({ version: row('version', '+', 1) }))
    .where('room', 'like', `%"${learnerId}"%`)
    .returning(['code', 'room'])
    .execute();
  for (const { code, room } of rows) {
    const changed = change(JSON.parse(room) as Room);
    if (changed)
      await transaction
        .updateTable('rooms')
        .set({ room: JSON.stringify(changed) })
        .where('code', '=', code)
        .execute();
    else await transaction.deleteFrom('rooms').where('code', '=', code).execute();
  }
}
