import type { ColumnDefinitionBuilder, CreateTableBuilder, SchemaModule } from 'kysely';

/** A `day` is `YYYY-MM-DD` in the time zone that the learner had at that moment. */
export interface LearnerTables {
  learners: {
    id: string;
    name: string | null;
    time_zone: string | null;
    daily_goal: number;
    scheduler: 'sm2' | 'fsrs';
    target_retention: number;
    /** Null until the learner chooses one. */
    interface_language: string | null;
    created_at: number;
    /** When the learner may be erased, unless they have an identity. Use puts it off. */
    expires_at: number;
  };
  learner_tokens: { token_hash: string; learner_id: string; expires_at: number };
  learner_identities: {
    learner_id: string;
    issuer: string;
    subject: string;
    provider: string;
    email: string | null;
    created_at: number;
  };
  /** A log that only grows. Every schedule in `cards` follows from it. */
  reviews: {
    learner_id: string;
    id: string;
    card_id: string;
    quality: number;
    reviewed_at: number;
    day: string;
    /** Counts up within a card, and so orders reviews that share an instant. */
    arrival: number;
  };
  cards: {
    learner_id: string;
    id: string;
    source_language: string;
    target_language: string;
    concept: string;
    /** What the word meant when it was first met, in case the lexicons come to say nothing of it. */
    meaning: string;
    /** The last miss in a game. */
    missed_at: number | null;
    ease: number;
    interval_days: number;
    repetitions: number;
    reviewed_day: string | null;
    due_day: string;
    /** 1 once any review of it was a pass. */
    recalled: number;
    /** What FSRS knows of the card. Null under SM-2, and before the first review. */
    stability: number | null;
    difficulty: number | null;
    lapses: number;
    /** 1 while the learner has set it aside. */
    suspended: number;
    /** When it was last suspended or resumed. Of two devices' changes, the later stands. */
    suspension_changed_at: number | null;
  };
  learner_games: {
    learner_id: string;
    id: string;
    mode: 'solo' | 'room';
    source_language: string;
    target_language: string;
    kind: string;
    difficulty: string;
    rounds: number;
    correct: number;
    score: number;
    won: number;
    finished_at: number;
    day: string;
  };
  learner_decks: {
    learner_id: string;
    id: string;
    title: string;
    language: string;
    /** Null for a deck that takes its meanings from the lexicons. */
    translation_language: string | null;
    term_count: number;
    turtle: string;
    /** Words of the upload that no lexicon had, as a JSON array. */
    missing: string;
    share_token: string | null;
    version: number;
    created_at: number;
  };
}

export const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function addLearners(schema: SchemaModule): Promise<void> {
  await schema
    .createTable('learners')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('name', 'text')
    .addColumn('time_zone', 'text')
    .addColumn('daily_goal', 'integer', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();
  await schema.createIndex('learners_expiry').on('learners').column('expires_at').execute();
  await addCredentials(schema);
  await addStudy(schema);
  await addResultsAndDecks(schema);
}

/** A table whose rows go when their learner does. */
export function createOwnedTable(schema: SchemaModule, name: string): CreateTableBuilder<string, string> {
  return schema
    .createTable(name)
    .addColumn('learner_id', 'text', (column) =>
      column.notNull().references('learners.id').onDelete('cascade'),
    );
}

async function addCredentials(schema: SchemaModule): Promise<void> {
  await createOwnedTable(schema, 'learner_tokens')
    .addColumn('token_hash', 'text', (column) => column.primaryKey())
    .addColumn('expires_at', 'bigint', required)
    .execute();
  await createOwnedTable(schema, 'learner_identities')
    .addColumn('issuer', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('provider', 'text', required)
    .addColumn('email', 'text')
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('learner_identities_key', ['issuer', 'subject'])
    .execute();
  for (const table of ['learner_tokens', 'learner_identities'])
    await schema.createIndex(`${table}_learner`).on(table).column('learner_id').execute();
}

async function addStudy(schema: SchemaModule): Promise<void> {
  await createOwnedTable(schema, 'reviews')
    .addColumn('id', 'text', required)
    .addColumn('card_id', 'text', required)
    .addColumn('quality', 'integer', required)
    .addColumn('reviewed_at', 'bigint', required)
    .addColumn('day', 'text', required)
    .addColumn('arrival', 'integer', required)
    .addPrimaryKeyConstraint('reviews_key', ['learner_id', 'id'])
    .execute();
  await schema.createIndex('reviews_card').on('reviews').columns(['learner_id', 'card_id']).execute();
  await schema.createIndex('reviews_day').on('reviews').columns(['learner_id', 'day']).execute();
  await createOwnedTable(schema, 'cards')
    .addColumn('id', 'text', required)
    .addColumn('source_language', 'text', required)
    .addColumn('target_language', 'text', required)
    .addColumn('concept', 'text', required)
    .addColumn('meaning', 'text', required)
    .addColumn('missed_at', 'bigint')
    .addColumn('ease', 'double precision', required)
    .addColumn('interval_days', 'integer', required)
    .addColumn('repetitions', 'integer', required)
    .addColumn('reviewed_day', 'text')
    .addColumn('due_day', 'text', required)
    .addColumn('recalled', 'integer', required)
    .addPrimaryKeyConstraint('cards_key', ['learner_id', 'id'])
    .execute();
  const pair = ['learner_id', 'source_language', 'target_language'];
  await schema
    .createIndex('cards_due')
    .on('cards')
    .columns([...pair, 'due_day', 'id'])
    .execute();
  // It holds all that decks and statistics ask, so that the table is not read.
  await schema
    .createIndex('cards_concept')
    .on('cards')
    .columns([...pair, 'concept', 'id', 'due_day', 'interval_days', 'recalled', 'reviewed_day'])
    .execute();
}

async function addResultsAndDecks(schema: SchemaModule): Promise<void> {
  await createOwnedTable(schema, 'learner_games')
    .addColumn('id', 'text', required)
    .addColumn('mode', 'text', required)
    .addColumn('source_language', 'text', required)
    .addColumn('target_language', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('difficulty', 'text', required)
    .addColumn('rounds', 'integer', required)
    .addColumn('correct', 'integer', required)
    .addColumn('score', 'integer', required)
    .addColumn('won', 'integer', required)
    .addColumn('finished_at', 'bigint', required)
    .addColumn('day', 'text', required)
    .addPrimaryKeyConstraint('learner_games_key', ['learner_id', 'id'])
    .execute();
  await createOwnedTable(schema, 'learner_decks')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('title', 'text', required)
    .addColumn('language', 'text', required)
    .addColumn('term_count', 'integer', required)
    .addColumn('turtle', 'text', required)
    .addColumn('missing', 'text', required)
    .addColumn('share_token', 'text', (column) => column.unique())
    .addColumn('version', 'integer', required)
    .addColumn('created_at', 'bigint', required)
    .execute();
  await schema.createIndex('learner_decks_learner').on('learner_decks').column('learner_id').execute();
}

/** A deck's document may now have translations, and terms that stand alone. */
export async function addDeckTranslations(schema: SchemaModule): Promise<void> {
  await schema.alterTable('learner_decks').addColumn('translation_language', 'text').execute();
}
