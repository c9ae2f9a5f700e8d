import { z } from 'zod';
import { english, refusal } from '../../base/messages/english.js';
import { addDays, DAY_MS, startOf } from '../../learners/days.js';
import type { Due } from '../reports/report.js';

export const LONGEST_NOTICE_DAYS = 366;

export const dueSchema = z
  .union([z.iso.date(), z.iso.datetime({ offset: true }), z.int()], {
    error: 'Expected a day such as "2027-03-31", or an instant such as "2027-03-31T08:00:00Z"',
  })
  .describe('A day, which ends in the maker’s time zone, or an instant as ISO 8601 or in milliseconds');

export function readDue(given: z.infer<typeof dueSchema>, timeZone: string, now: number): Due {
  const instant = typeof given === 'number' ? given : Date.parse(given);
  const isDay = typeof given === 'string' && !given.includes('T');
  if (instant > now + LONGEST_NOTICE_DAYS * DAY_MS) throw badDue('assignment.error.far');
  // The calendar cannot count in every year that can be written, so a day long past is not looked up.
  const at = isDay && instant > now - 2 * DAY_MS ? startOf(addDays(given, 1), timeZone) - 1 : instant;
  if (at <= now) throw badDue('assignment.error.past');
  return { at, timeZone };
}

function badDue(key: string): Error {
  return refusal('usage', key, undefined, { errors: [{ field: 'due', message: english().message(key) }] });
}
