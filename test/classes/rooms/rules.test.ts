import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LemongroveError } from '../../../src/base/errors.js';
import { drawCode, readCode } from '../../../src/classes/rooms/codes.js';
import { advance, answer, nextChangeAt, start } from '../../../src/classes/rooms/rules/play.js';
import { observe } from '../../../src/classes/rooms/rules/presence.js';
import { countClosed, hostOf, type Room } from '../../../src/classes/rooms/rules/room.js';
import { rank } from '../../../src/classes/rooms/rules/scores.js';
import { handOver, join, leave } from '../../../src/classes/rooms/rules/seating.js';
import type { Round } from '../../../src/quiz/solo.js';
import { eventsBetween } from '../../../src/web/rooms/events.js';
import { englishName } from '../../../src/web/rooms/room-json.js';
import { EASY_NOUNS } from '../../support/game.js';

const timing = { round: 15_000, pause: 3000, grace: 5000 };
const question = (id: string, correct = [0]) =>
  ({
    id,
    kind: correct.length > 1 ? 'parts' : 'translation',
    prompt: { text: id },
    concept: '/id/x/y',
    options: ['a', 'b', 'c', 'd'].map((text) => ({ text })),
    correct,
  }) as Round;

function lobby(...ids: string[]) {
  const empty: Room = {
    code: 'WOLF-42',
    settings: EASY_NOUNS,
    maxPlayers: 3,
    timing,
    seats: [],
    firstDeal: null,
    match: null,
  };
  return ids.reduce((room, id) => join(room, { id, name: id }, 0), empty);
}

const seenFrom = (nodeId: string, room: Room, players: string[], now: number, silences = {}) =>
  observe(room, { nodeId, playersHere: new Set(players), silenceOf: (id) => silences[id] }, now);

const playing = (rounds = ['q1', 'q2', 'q3'].map((id) => question(id))) =>
  seenFrom('A', start(lobby('ada', 'bo'), 'ada', { id: 'm', rounds }, 0), ['ada', 'bo'], 0);

const choose = (room: Room, playerId: string, selected: number[], receivedAt: number, questionId = 'q1') =>
  answer(room, { playerId, questionId, selected, receivedAt });

const standings = (room: Room) => rank(room.match!, timing).map(({ id, score, time }) => [id, score, time]);

test('a round stays open up to its deadline, and takes no answer from then on', () => {
  const room = choose(playing(), 'ada', [0], 14_999);
  expect(nextChangeAt(room)).toBe(15_000);
  expect(advance(room, 14_999)).toBe(room);
  expect(standings(room)).toEqual([
    ['ada', 0, 0],
    ['bo', 0, 0],
  ]);
  expect(() => choose(room, 'bo', [0], 15_000)).toThrow(/Too late/);
  expect(standings(advance(room, 15_000))).toEqual([
    ['ada', 1, 14_999],
    ['bo', 0, 15_000],
  ]);
});

test('equal scores go to the lower total time, and speed never beats a point', () => {
  const close = (ada: number) =>
    advance(choose(choose(playing(), 'bo', [0], 900), 'ada', [ada], ada ? 1 : 901), 901);
  expect(standings(close(0))).toEqual([
    ['bo', 1, 900],
    ['ada', 1, 901],
  ]);
  expect(standings(close(1))).toEqual([
    ['bo', 1, 900],
    ['ada', 0, 1],
  ]);
});

test('only the exact set of parts is right, and it is one point', () => {
  let room = playing([question('q1', [1, 2])]);
  expect(() => choose(room, 'ada', [1, 1], 5)).toThrow(/exactly 2/);
  room = choose(choose(room, 'ada', [2, 1], 5), 'bo', [1, 3], 5);
  expect(standings(advance(room, 5))).toEqual([
    ['ada', 1, 5],
    ['bo', 0, 5],
  ]);
});

test('a dropped player counts as connected for exactly the grace', () => {
  const room = seenFrom('A', choose(playing(), 'ada', [0], 10), ['ada'], 1000);
  expect(nextChangeAt(room)).toBe(6000);
  const phaseAt = (now: number) => advance(seenFrom('A', room, ['ada'], now), now).match!.phase;
  expect([phaseAt(5999), phaseAt(6000)]).toEqual(['question', 'result']);
});

test('the grace runs from a node’s death, and a node wrongly given up puts its players back', () => {
  const room = seenFrom('B', playing(), ['bo'], 0);
  expect(seenFrom('B', room, ['bo'], 9000)).toBe(room);
  const bereft = seenFrom('B', room, ['bo'], 9000, { A: 3000 });
  expect(bereft.seats).toMatchObject([
    { nodes: [], presentUntil: 11_000, isConnected: true },
    { nodes: ['B'] },
  ]);
  const later = seenFrom('B', bereft, ['bo'], 11_000);
  expect(hostOf(later)?.id).toBe('bo');
  expect(hostOf(seenFrom('A', later, ['ada'], 12_000))?.id).toBe('ada');
});

test('an hour of downtime costs one round, and an empty room does not race through its rounds', () => {
  const deserted = seenFrom('A', seenFrom('A', playing(), [], 0), [], 5000);
  expect(advance(deserted, 5000)).toBe(deserted);
  const closed = advance(deserted, 3_600_000);
  expect(advance(closed, 3_602_999)).toBe(closed);
  expect(advance(closed, 3_603_000).match).toMatchObject({ phase: 'question', phaseEndsAt: 3_618_000 });
});

test('seats: names are told apart, a player who left comes back by the same name, and a deserted seat is given away', () => {
  const full = join(join(lobby('ada'), { id: 'x', name: 'ADA' }, 0), { id: 'y', name: null }, 0);
  expect(full.seats.map(englishName)).toEqual(['ada', 'ADA 2', 'Player 3']);
  const arrive = (now: number) => join(seenFrom('A', full, ['ada', 'y'], now), { id: 'z', name: 'z' }, now);
  expect(() => arrive(64_999)).toThrow(/full/);
  expect(arrive(65_000).seats.map(({ id }) => id)).toEqual(['ada', 'y', 'z']);

  expect(() => start(lobby('ada'), 'ada', { id: 'm', rounds: [] }, 0)).toThrow(/at least 2/);
  const left = leave(playing(), 'ada');
  const back = join(left, { id: 'ada', name: 'other' }, 0);
  expect([back.seats.map(({ name }) => name), hostOf(back)?.id]).toEqual([['bo', 'ada'], 'bo']);
});

test('latecomers who come and go cannot grow a game without end, and none joins its last question', () => {
  const visit = (room: Room, id: string) => leave(join(room, { id, name: id }, 0), id);
  const crowded = Array.from({ length: 198 }, (_, number) => `p${number}`).reduce(visit, playing());
  expect(() => visit(crowded, 'cy')).toThrow(/full/);
  const last = join(playing([question('q1')]), { id: 'cy', name: 'cy' }, 0);
  expect([last.seats.length, last.match!.players.length]).toEqual([3, 2]);
});

test('whatever happens and whichever states are missed, first answers count and each result is told once', () => {
  const step = fc.record({
    playerId: fc.constantFrom('ada', 'bo'),
    round: fc.nat(2),
    option: fc.nat(1),
    wait: fc.nat(6000),
    here: fc.subarray(['ada', 'bo']),
    isSeen: fc.boolean(),
  });
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    let [room, seen, now] = [playing(), playing(), 0];
    const firsts = new Map<string, number>();
    const told: string[] = [];
    const look = () => {
      for (const { type, payload } of eventsBetween(seen, room, { playerId: 'ada', now, base: 'http://x' })) {
        if (type === 'game:answer_result') told.push(payload.questionId);
        if (type === 'game:finished') told.push('end');
      }
      seen = room;
    };
    for (const { playerId, round, option, wait, here, isSeen } of steps) {
      now += wait;
      const { phase, phaseEndsAt } = room.match!;
      const isOpen = phase === 'question' && now < phaseEndsAt && countClosed(room.match!) === round;
      if (isOpen && !firsts.has(playerId + round)) firsts.set(playerId + round, option);
      try {
        room = choose(room, playerId, [option], now, `q${round + 1}`);
      } catch (error) {
        if (isOpen || !(error instanceof LemongroveError)) throw error;
      }
      room = advance(seenFrom('A', room, here, now), now);
      if (isSeen) look();
    }
    while (room.match!.phase !== 'finished') room = advance(room, room.match!.phaseEndsAt);
    look();
    expect(told).toEqual(['q1', 'q2', 'q3', 'end']);
    for (const { id, score } of rank(room.match!, timing))
      expect(score).toBe([0, 1, 2].filter((round) => firsts.get(id + round) === 0).length);
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});

test('a code is read however it is typed, and grows when codes collide', () => {
  for (const typed of ['wolf-42', ' Wolf 42 ', 'WOLF42', 'wolf–42', 'ｗｏｌｆ４２'])
    expect(readCode(typed)).toBe('WOLF-42');
  for (const typed of ['', '42', 'wolf', 'wolf-42%']) expect(readCode(typed)).toBeUndefined();
  expect([drawCode(0), drawCode(3)]).toEqual([
    expect.stringMatching(/^[A-Z]+-\d\d$/),
    expect.stringMatching(/-\d{3}$/),
  ]);
});

test('signing in to an account that is already playing gives it no second seat or answer', () => {
  const room = handOver(choose(playing(), 'bo', [0], 1), 'bo', 'ada');
  expect(room.seats.map(({ id }) => id)).toEqual(['ada']);
  expect(room.match!.choices[0]!.ada).toBeUndefined();
});
