/** Times are in seconds. */
export interface RoomSettings {
  roundTime: number;
  /** How long a round's result is shown. */
  roundPause: number;
  /** How long a dropped player still counts as connected. */
  roomGrace: number;
  /** How long a room in which nothing happens is kept. */
  roomTtl: number;
  /** Wrong codes a minute from one address. */
  roomGuessLimit: number;
  maxSockets: number;
  socketHeartbeat: number;
  /** Days for which a report is kept, from its game or its due date. */
  reportDays: number;
}

export const DEFAULT_ROOM_SETTINGS: RoomSettings = {
  roundTime: 15,
  roundPause: 3,
  roomGrace: 5,
  roomTtl: 30 * 60,
  roomGuessLimit: 30,
  maxSockets: 10_000,
  socketHeartbeat: 5,
  reportDays: 180,
};
