import type { GameTables } from './areas/games.js';
import type { LearnerTables } from './areas/learners.js';
import type { ReportTables } from './areas/reports.js';
import type { RoomTables } from './areas/rooms.js';

/** Times are milliseconds since 1970 and documents are JSON text, which every SQL database can hold. */
export interface Tables extends GameTables, LearnerTables, ReportTables, RoomTables {
  state_format: { version: number };
}
