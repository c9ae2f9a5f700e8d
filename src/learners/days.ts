/** A date on the learner's own calendar, as `YYYY-MM-DD`. Such texts sort as the dates do. */
export type Day = string;

export const DAY_MS = 24 * 60 * 60 * 1000;
const QUARTER_HOUR_MS = 15 * 60 * 1000;

const calendars = new Map<string, Intl.DateTimeFormat>();

function calendarOf(timeZone: string): Intl.DateTimeFormat {
  const calendar =
    calendars.get(timeZone.toLowerCase()) ??
    new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  calendars.set(timeZone.toLowerCase(), calendar);
  return calendar;
}

export function isTimeZone(name: string): boolean {
  try {
    calendarOf(name);
    return true;
  } catch {
    return false;
  }
}

export function dayAt(instant: number, timeZone: string): Day {
  const [month, day, year = ''] = calendarOf(timeZone).format(instant).split('/');
  return `${year.padStart(4, '0')}-${month}-${day}`;
}

/** Counts on the calendar, so that a day of 23 or 25 hours is still one day. */
export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(earlier: Day, later: Day): number {
  return (Date.parse(later) - Date.parse(earlier)) / DAY_MS;
}

/** A day's first instant. It is searched for, since where clocks change at midnight a day has no 00:00. */
export function startOf(day: Day, timeZone: string): number {
  let before = (Date.parse(day) - DAY_MS) / QUARTER_HOUR_MS;
  let within = (Date.parse(day) + DAY_MS) / QUARTER_HOUR_MS;
  while (within - before > 1) {
    const middle = Math.floor((before + within) / 2);
    if (dayAt(middle * QUARTER_HOUR_MS, timeZone) < day) before = middle;
    else within = middle;
  }
  return within * QUARTER_HOUR_MS;
}
