import type { Selectable } from 'kysely';
import { DAY_MS } from '../../learners/days.js';
import type { GameSettings } from '../../quiz/settings.js';
import type { Round } from '../../quiz/solo.js';
import type { State } from '../../state/state.js';
import type { Tables } from '../../state/tables.js';

export interface ReportServices {
  state: State;
  now: () => number;
  settings: { reportDays: number };
}

/** One game of a room, or an assignment. */
export interface ReportHeading {
  id: string;
  makerId: string;
  /** A room's. */
  code: string | null;
  title: string | null;
  settings: GameSettings;
  createdAt: number;
  /** An assignment's. */
  due: Due | null;
  keptUntil: number;
}

export interface Due {
  /** The last instant at which an answer is taken. */
  at: number;
  timeZone: string;
}

export interface GivenAnswer {
  /** Of the question, from 0. */
  place: number;
  /** Null if the time ran out. */
  text: string | null;
  isRight: boolean;
}

export interface ReportPlayer {
  id: string;
  name: string | null;
  score: number;
  answers: GivenAnswer[];
}

export interface Report extends ReportHeading {
  questions: Round[];
  /** Whether conjugations are typed into a table instead of chosen. */
  isTyped: boolean;
  /** Best first. */
  players: ReportPlayer[];
}

export const HEADING_COLUMNS = [
  'id',
  'learner_id',
  'code',
  'title',
  'settings',
  'time_zone',
  'created_at',
  'ends_at',
] as const;

export function toHeading(
  { settings }: ReportServices,
  row: Pick<Selectable<Tables['reports']>, (typeof HEADING_COLUMNS)[number]>,
): ReportHeading {
  return {
    id: row.id,
    makerId: row.learner_id,
    code: row.code,
    title: row.title,
    settings: JSON.parse(row.settings) as GameSettings,
    createdAt: row.created_at,
    due: row.time_zone === null ? null : { at: row.ends_at, timeZone: row.time_zone },
    keptUntil: row.ends_at + settings.reportDays * DAY_MS,
  };
}

/** A report that ended at this time or before has expired, whether or not it has been erased yet. */
export function expiryLine({ now, settings }: ReportServices): number {
  return now() - settings.reportDays * DAY_MS;
}
