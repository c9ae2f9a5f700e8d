import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../src/quiz/dealing/random.js';
import { serve } from '../test/support/cli.js';
import { EASY_NOUNS } from '../test/support/game.js';
import type { TestPlayer } from '../test/support/rooms.js';
import { sharedDataDir } from '../test/support/stores.js';
import { type Measurement, percentile } from './measure.js';
import { privateMegabytes } from './processes.js';

const ROUNDS = 5;
/** Players take up to this long to answer, and rooms begin within as long of each other. */
const THINKING_MILLISECONDS = 3000;

interface Gathering {
  code: string;
  host: TestPlayer;
  players: TestPlayer[];
}

const random = seededRandom(8);

/** User and system time, which Linux gives in hundredths of a second. */
function processorSeconds(pid: number) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]!.split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

/** One player's round: when the answer left, when the result came, and whether it held the answer. */
async function playRound(player: TestPlayer) {
  const { id: questionId } = await player.next('game:question');
  await sleep(random() * THINKING_MILLISECONDS);
  const answerId = Math.floor(random() * 4);
  const sentAt = performance.now();
  player.send('game:answer', { questionId, answerId });
  const { answers } = await player.next('game:answer_result');
  const isCounted = answers.some(
    ({ playerId, answerIds }) => playerId === player.id && answerIds[0] === answerId,
  );
  return { sentAt, heardAt: performance.now(), isCounted };
}

async function playGame({ host, players }: Gathering) {
  await sleep(random() * THINKING_MILLISECONDS);
  host.send('room:start');
  const rounds: { wait: number; lost: number }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const turns = await Promise.all(players.map(playRound));
    rounds.push({
      wait: Math.max(...turns.map(({ heardAt }) => heardAt)) - Math.max(...turns.map(({ sentAt }) => sentAt)),
      lost: turns.filter(({ isCounted }) => !isCounted).length,
    });
    for (const player of [host, ...players]) player.forget('room:state', 'room:html');
  }
  await Promise.all(players.map((player) => player.next('game:finished')));
  return rounds;
}

/** Plays a game in so many rooms at once on one server. `target` bounds the 99th percentile, in milliseconds. */
export async function measureRooms(
  count: number,
  target: number,
  gather: (address: string, game: object) => Promise<Gathering>,
): Promise<Measurement[]> {
  const server = await serve(await sharedDataDir(), '--rate-limit', '0');
  try {
    const rooms: Gathering[] = [];
    while (rooms.length < count) {
      const room = await gather(server.address, { ...EASY_NOUNS, rounds: ROUNDS });
      // Both a page's markup and a program's messages, which costs the server more than either.
      for (const player of new Set([room.host, ...room.players])) {
        player.send('room:join', { code: room.code, html: true });
        await player.next('room:html');
      }
      rooms.push(room);
    }
    const before = processorSeconds(server.pid);
    const rounds = (await Promise.all(rooms.map(playGame))).flat();
    const seconds = processorSeconds(server.pid) - before;
    const waits = rounds.map(({ wait }) => wait);
    const size = rooms[0]!.players.length;
    const answers = rounds.length * size;
    const work = `${count} rooms of ${size} on one process: last answer to everyone's result`;
    return [
      { work: `${work}, median`, value: percentile(waits, 0.5), unit: 'ms' },
      {
        work: `${work}, 99th percentile`,
        value: percentile(waits, 0.99),
        unit: 'ms',
        target: { atMost: target },
      },
      {
        work: `Answers lost, of ${answers}`,
        value: rounds.reduce((sum, { lost }) => sum + lost, 0),
        unit: 'answers',
        target: { atMost: 0 },
      },
      { work: 'Processor time of the server for each answer', value: (1000 * seconds) / answers, unit: 'ms' },
      { work: 'Private memory with all of them connected', value: privateMegabytes(server.pid), unit: 'MB' },
    ];
  } finally {
    await server.stop();
  }
}
