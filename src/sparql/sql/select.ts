import { NotInSql } from '../plan/nodes.js';

/** SQLite joins 64 tables at most. */
const MOST_TABLES = 60;

/** The FROM and WHERE of a SELECT. CROSS JOIN keeps SQLite to the order in which tables are added. */
export class Select {
  readonly tables: string[] = [];
  readonly conditions: string[] = [];

  join(table: string): void {
    if (this.tables.length >= MOST_TABLES) throw new NotInSql();
    this.tables.push(this.tables.length === 0 ? table : `CROSS JOIN ${table}`);
  }

  leftJoin(table: string, conditions: string[] = []): void {
    if (this.tables.length === 0) this.join('(SELECT 1)');
    this.tables.push(`LEFT JOIN ${table} ON ${conditions.join(' AND ') || 1}`);
  }

  where(condition: string): void {
    this.conditions.push(condition);
  }

  /** The statement, with its columns named `c0`, `c1` and so on. */
  toSql(columns: string[], distinct = false): string {
    const list = columns.map((sql, index) => `${sql} AS c${index}`).join(', ') || '1';
    const from = this.tables.length > 0 ? ` FROM ${this.tables.join(' ')}` : '';
    const where = this.conditions.length > 0 ? ` WHERE ${this.conditions.join(' AND ')}` : '';
    return `SELECT ${distinct ? 'DISTINCT ' : ''}${list}${from}${where}`;
  }
}
