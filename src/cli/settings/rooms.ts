import { InvalidArgumentError, type Option } from 'commander';
import { DEFAULT_ROOM_SETTINGS as DEFAULTS, type RoomSettings } from '../../classes/rooms/settings.js';
import { positiveNumber, setting, wholeNumber } from './values.js';

const LONGEST_SECONDS = 7 * 24 * 60 * 60;

/** A timer of more than 24 days would fire at once. */
function seconds(text: string): number {
  if (positiveNumber(text) <= LONGEST_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Expected at most ${LONGEST_SECONDS} seconds.`);
}

/** The settings of `serve` for live rooms. */
export function roomOptions(): Option[] {
  const option = (flags: string, parse: (text: string) => number, description: string): Option => {
    const made = setting(flags, description).argParser(parse);
    return made.default(DEFAULTS[made.attributeName() as keyof RoomSettings]);
  };
  return [
    option('--round-time <seconds>', seconds, 'how long a room has for a question'),
    option('--round-pause <seconds>', seconds, 'how long a room is shown a result'),
    option('--room-grace <seconds>', seconds, 'how long a dropped player counts as connected'),
    option('--room-ttl <seconds>', seconds, 'how long an idle room is kept'),
    option('--room-guess-limit <n>', wholeNumber(1), 'wrong room codes a minute from one address'),
    option('--max-sockets <n>', wholeNumber(1, 30_000), 'how many WebSockets may be open'),
    option('--socket-heartbeat <seconds>', seconds, 'how often a WebSocket must answer a ping'),
    option('--report-days <n>', wholeNumber(1, 365), 'how long a report is kept after its game or due date'),
  ];
}

/** It has no parser, since Commander would repeat a refused value, password and all. */
export function stateUrlSetting(): Option {
  return setting(
    '--state-url <url>',
    'a PostgreSQL database for learners, games and rooms; prefer the variable, which `ps` does not show',
  );
}
