import { sql } from 'kysely';
import type { Queries, State } from './state.js';

export interface StoredAnswer<Response> {
  response: Response;
  points: number;
  score: number;
}

/** New sessions clear old ones away in batches, so that no request pays for a long backlog. */
const SWEPT_AT_ONCE = 100;
const SWEEP_MILLISECONDS = 100;

/** Games and their answers, as documents whose meaning is the caller's. */
export class Sessions<Game, Response> {
  #lastSweep = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly state: State,
    private readonly now: () => number,
  ) {}

  async create(id: string, game: Game, lifeInSeconds: number): Promise<void> {
    const { database } = this.state;
    const now = this.now();
    if (now - this.#lastSweep >= SWEEP_MILLISECONDS) {
      this.#lastSweep = now;
      await eraseExpiredSessions(database, now);
    }
    await database
      .insertInto('game_sessions')
      .values({
        id,
        game: JSON.stringify(game),
        created_at: now,
        expires_at: now + Math.ceil(lifeInSeconds * 1000),
      })
      .execute();
  }

  /** Undefined once it has expired. */
  async find(id: string): Promise<Game | undefined> {
    const row = await this.state.database
      .selectFrom('game_sessions')
      .select('game')
      .where('id', '=', id)
      .where('expires_at', '>', this.now())
      .executeTakeFirst();
    return row && (JSON.parse(row.game) as Game);
  }

  /** By question. */
  async answers(sessionId: string): Promise<Map<string, StoredAnswer<Response>>> {
    const rows = await this.state.database
      .selectFrom('game_answers')
      .select(['question_id', 'response', 'points', 'score'])
      .where('session_id', '=', sessionId)
      .execute();
    return new Map(
      rows.map(({ question_id, response, points, score }) => [
        question_id,
        { response: JSON.parse(response) as Response, points, score },
      ]),
    );
  }

  /** Records an answer unless the question has one: the primary key decides between concurrent requests. */
  async recordFirst(
    sessionId: string,
    questionId: string,
    response: Response,
    points: number,
  ): Promise<void> {
    const { database, signals } = this.state;
    await database.transaction().execute(async (transaction) => {
      // In PostgreSQL two answers at once would each be summed without the other. SQLite has one writer.
      if (signals)
        await transaction
          .selectFrom('game_sessions')
          .select('id')
          .where('id', '=', sessionId)
          .forUpdate()
          .execute();
      await transaction
        .insertInto('game_answers')
        .values({
          session_id: sessionId,
          question_id: questionId,
          response: JSON.stringify(response),
          points,
          score: sql<number>`(
            SELECT coalesce(sum(points), 0) + ${points} FROM game_answers WHERE session_id = ${sessionId}
          )`,
          answered_at: this.now(),
        })
        .onConflict((conflict) => conflict.columns(['session_id', 'question_id']).doNothing())
        .execute();
    });
  }
}

/** One batch of them, with their answers. Says whether there were any. */
export async function eraseExpiredSessions(database: Queries, now: number): Promise<boolean> {
  const expired = database
    .selectFrom('game_sessions')
    .select('id')
    .where('expires_at', '<=', now)
    .limit(SWEPT_AT_ONCE);
  const erasure = database.deleteFrom('game_sessions').where('id', 'in', expired);
  return (await erasure.executeTakeFirstOrThrow()).numDeletedRows > 0n;
}
