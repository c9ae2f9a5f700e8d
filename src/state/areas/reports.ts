import type { SchemaModule } from 'kysely';
import { createOwnedTable, required } from './learners.js';

export interface ReportTables {
  /** One game of a room, or an assignment. `learner_id` is its maker. */
  reports: {
    learner_id: string;
    id: string;
    /** A room's. An assignment has none. */
    code: string | null;
    title: string | null;
    settings: string;
    /** 1 if conjugations are typed into a table instead of chosen. */
    is_typed: number;
    questions: string;
    /** The zone in which an assignment's due date was meant. */
    time_zone: string | null;
    created_at: number;
    /** When the game was played, or when the assignment is due. A report's life is counted from here. */
    ends_at: number;
  };
  report_players: {
    learner_id: string;
    report_id: string;
    name: string | null;
    /** The solo game in which an assignment is being played. */
    session_id: string | null;
    joined_at: number;
  };
  report_answers: {
    report_id: string;
    learner_id: string;
    place: number;
    response: string;
    is_right: number;
  };
}

export async function addReports(schema: SchemaModule): Promise<void> {
  await createOwnedTable(schema, 'reports')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('code', 'text')
    .addColumn('title', 'text')
    .addColumn('time_zone', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('ends_at', 'bigint', required)
    .addColumn('settings', 'text', required)
    .addColumn('is_typed', 'integer', required)
    .addColumn('questions', 'text', required)
    .execute();
  await schema.createIndex('reports_learner').on('reports').column('learner_id').execute();
  await schema.createIndex('reports_end').on('reports').column('ends_at').execute();
  await createOwnedTable(schema, 'report_players')
    .addColumn('report_id', 'text', (column) => column.notNull().references('reports.id').onDelete('cascade'))
    .addColumn('name', 'text')
    .addColumn('session_id', 'text')
    .addColumn('joined_at', 'bigint', required)
    .addPrimaryKeyConstraint('report_players_key', ['report_id', 'learner_id'])
    .execute();
  await schema.createIndex('report_players_learner').on('report_players').column('learner_id').execute();
  await schema
    .createTable('report_answers')
    .addColumn('report_id', 'text', required)
    .addColumn('learner_id', 'text', required)
    .addColumn('place', 'integer', required)
    .addColumn('response', 'text', required)
    .addColumn('is_right', 'integer', required)
    .addPrimaryKeyConstraint('report_answers_key', ['report_id', 'learner_id', 'place'])
    .addForeignKeyConstraint(
      'report_answers_player',
      ['report_id', 'learner_id'],
      'report_players',
      ['report_id', 'learner_id'],
      (key) => key.onDelete('cascade'),
    )
    .execute();
}
