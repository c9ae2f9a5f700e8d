import type { SchemaModule } from 'kysely';

export interface GameTables {
  game_sessions: { id: string; game: string; created_at: number; expires_at: number };
  game_answers: {
    session_id: string;
    question_id: string;
    response: string;
    points: number;
    /** The session's total once this answer was counted. */
    score: number;
    answered_at: number;
  };
}

export async function addGameSessions(schema: SchemaModule): Promise<void> {
  await schema
    .createTable('game_sessions')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('game', 'text', (column) => column.notNull())
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();
  await schema.createIndex('game_sessions_expiry').on('game_sessions').column('expires_at').execute();
  await schema
    .createTable('game_answers')
    .addColumn('session_id', 'text', (column) =>
      column.notNull().references('game_sessions.id').onDelete('cascade'),
    )
    .addColumn('question_id', 'text', (column) => column.notNull())
    .addColumn('response', 'text', (column) => column.notNull())
    .addColumn('points', 'integer', (column) => column.notNull())
    .addColumn('score', 'integer', (column) => column.notNull())
    .addColumn('answered_at', 'bigint', (column) => column.notNull())
    .addPrimaryKeyConstraint('game_answers_key', ['session_id', 'question_id'])
    .execute();
}
