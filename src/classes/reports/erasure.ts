import { setImmediate as nextTurn } from 'node:timers/promises';
import { eraseExpiredSessions } from '../../state/sessions.js';
import { eraseExpiredRooms } from '../rooms/room-store.js';
import { expiryLine, type ReportHeading, type ReportServices } from './report.js';
import { removePlayer } from './writing.js';

const SWEEP_MILLISECONDS = 10 * 60 * 1000;
/** A report may have 50,000 answers, and other requests wait while SQLite erases them. */
const SWEPT_AT_ONCE = 10;

/** An assignment's link stops working too. */
export async function eraseReport({ state }: ReportServices, { id }: ReportHeading): Promise<void> {
  await state.transactDurably((transaction) =>
    transaction.deleteFrom('reports').where('id', '=', id).execute(),
  );
  await state.emptyLog?.();
}

export async function erasePlayer(
  { state }: ReportServices,
  { id }: ReportHeading,
  playerId: string,
): Promise<void> {
  await state.transactDurably((transaction) => removePlayer(transaction, id, playerId));
  await state.emptyLog?.();
}

/** Erases all that holds pupils' names or answers and whose time is up: reports, rooms and solo games. */
async function eraseExpired(services: ReportServices): Promise<void> {
  const { state, now } = services;
  const batches = [
    () => eraseExpiredReports(services),
    () => eraseExpiredRooms(state.database, now()),
    () => eraseExpiredSessions(state.database, now()),
  ];
  let hasErased = false;
  for (const eraseBatch of batches) {
    while (await eraseBatch()) {
      hasErased = true;
      await nextTurn();
    }
  }
  if (hasErased) await state.emptyLog?.();
}

async function eraseExpiredReports(services: ReportServices): Promise<boolean> {
  const { database } = services.state;
  const expired = database
    .selectFrom('reports')
    .select('id')
    .where('ends_at', '<=', expiryLine(services))
    .limit(SWEPT_AT_ONCE);
  const erasure = database.deleteFrom('reports').where('id', 'in', expired);
  return (await erasure.executeTakeFirstOrThrow()).numDeletedRows > 0n;
}

/** Now and at intervals, since the promise to pupils must hold on a server that nobody uses. Gives a way to stop. */
export function keepErasing(services: ReportServices, report: (error: unknown) => void): () => Promise<void> {
  let sweeping = Promise.resolve();
  const sweep = (): void => {
    sweeping = sweeping.then(() => eraseExpired(services)).catch(report);
  };
  const timer = setInterval(sweep, SWEEP_MILLISECONDS).unref();
  sweep();
  return () => {
    clearInterval(timer);
    return sweeping;
  };
}
