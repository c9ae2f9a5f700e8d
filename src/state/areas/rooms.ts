import type { SchemaModule } from 'kysely';

export interface RoomTables {
  rooms: { code: string; room: string; version: number; expires_at: number };
  /** The servers that have rooms in use. `beats` grows for as long as one lives. */
  nodes: { id: string; beats: number; seen_at: number };
  rate_counts: { key: string; count: number; resets_at: number };
}

export async function addRooms(schema: SchemaModule): Promise<void> {
  await schema
    .createTable('rooms')
    .addColumn('code', 'text', (column) => column.primaryKey())
    .addColumn('room', 'text', (column) => column.notNull())
    .addColumn('version', 'integer', (column) => column.notNull())
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();
  await schema.createIndex('rooms_expiry').on('rooms').column('expires_at').execute();
  await schema
    .createTable('nodes')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('beats', 'bigint', (column) => column.notNull())
    .addColumn('seen_at', 'bigint', (column) => column.notNull())
    .execute();
  await schema
    .createTable('rate_counts')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('count', 'integer', (column) => column.notNull())
    .addColumn('resets_at', 'bigint', (column) => column.notNull())
    .execute();
}
