import { message, type Phrase } from '../base/messages/phrase.js';

/** A second Anna becomes "Anna 2". */
export function distinctName(name: string, others: readonly { name: string | null }[]): string {
  const taken = new Set(others.map((other) => other.name?.toLowerCase()));
  let candidate = name;
  for (let number = 2; taken.has(candidate.toLowerCase()); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** What a player is called. One who gave no name has a number, and one who was erased has neither. */
export function labelOf({ name, number }: { name: string | null; number?: number | undefined }): Phrase {
  return (
    name ??
    (number === undefined ? message('room.player.former') : message('room.player.unnamed', { number }))
  );
}

/** Numbers those who gave no name. */
export function namePlayers<Player extends { name: string | null }>(
  players: readonly Player[],
): (Player & { label: Phrase })[] {
  let unnamed = 0;
  return players.map((player) => ({
    ...player,
    label: player.name ?? labelOf({ name: null, number: ++unnamed }),
  }));
}
