import type { Translator } from '../../base/messages/translator.js';
import { LONGEST_NOTICE_DAYS } from '../../classes/assignments/due.js';
import type { Due } from '../../classes/reports/report.js';
import { addDays, dayAt } from '../../learners/days.js';

/** With its time zone, since a pupil may be in another. */
export function writeDue(t: Translator, { at, timeZone }: Due): string {
  const day = { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' } as const;
  return t.date(at, { ...day, hour: 'numeric', minute: '2-digit', timeZone, timeZoneName: 'short' });
}

/** What `classes/due-field` shows. */
export function dueFieldView(day: string, timeZone: string, now: number): object {
  const today = dayAt(now, timeZone);
  return { day, earliest: today, latest: addDays(today, LONGEST_NOTICE_DAYS - 1), timeZone };
}
