import type { Queries } from '../state/state.js';
import type { Room } from './rules/room.js';
import { forget } from './rules/seating.js';

/** Takes an erased learner's name out of every room, inside the caller's transaction. */
export async function eraseFromRooms(transaction: Queries, learnerId: string): Promise<void> {
  // The write locks each room, and its new version makes any change that is under way start again.
  const rows = await transaction
    .updateTable('rooms')
    .set((row) => ({ version: row('version', '+', 1) }))
    .where('room', 'like', `%"${learnerId}"%`)
    .returning(['code', 'room'])
    .execute();
  for (const { code, room } of rows) {
    const changed = JSON.stringify(forget(JSON.parse(room) as Room, learnerId));
    await transaction.updateTable('rooms').set({ room: changed }).where('code', '=', code).execute();
  }
}
