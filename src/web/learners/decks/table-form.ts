import { z } from 'zod';
import { refusal } from '../../../base/messages/english.js';
import {
  COLUMN_ROLES,
  MOST_TABLE_COLUMNS,
  swapSides,
  type WordTable,
} from '../../../learners/decks/table.js';
import { tooManyTerms } from '../../../learners/decks/upload.js';

// Nothing is stored until a table is saved. Its form carries all of it in one field, and one page of it as inputs.

export const ROWS_A_PAGE = 100;
const ROWS_ADDED = 5;
/** Room for titles, and for blank rows. */
const SPARE_ROWS = 200;

const list = <Item extends z.ZodType>(item: Item, most: number): z.ZodType<z.output<Item>[]> =>
  z.preprocess((given) => (given === undefined ? [] : [given].flat()), z.array(item).max(most));

export const tableFormSchema = z.object({
  table: z.string(),
  page: z.coerce
    .number()
    .int()
    .min(1)
    .max(2 ** 20),
  role: list(z.enum(COLUMN_ROLES), MOST_TABLE_COLUMNS),
  cell: list(z.string(), ROWS_A_PAGE * MOST_TABLE_COLUMNS),
  keep: list(z.coerce.number(), ROWS_A_PAGE),
});

/** What a button does in place of saving. */
export const tableStepSchema = z.object({
  step: z.enum(['swap', 'rows', 'column', 'previous', 'next']).optional(),
});

const rowsSchema = z.array(
  z.object({
    cells: z.array(z.string()).max(MOST_TABLE_COLUMNS),
    isLeftOut: z.boolean().optional(),
    concept: z.string().max(2000).optional(),
  }),
);

export interface TablePage {
  table: WordTable;
  page: number;
}

export function packRows({ rows }: WordTable): string {
  return Buffer.from(JSON.stringify(rows)).toString('base64url');
}

function unpackRows(packed: string, mostTerms: number): WordTable['rows'] {
  const damaged = (): Error => refusal('usage', 'myDecks.error.damagedTable');
  let rows: unknown;
  try {
    rows = JSON.parse(Buffer.from(packed, 'base64url').toString());
  } catch {
    throw damaged();
  }
  if (Array.isArray(rows) && rows.length > mostTerms + SPARE_ROWS) throw tooManyTerms(mostTerms);
  const { data } = rowsSchema.safeParse(rows);
  if (data === undefined) throw damaged();
  return data;
}

export function countPages({ rows }: WordTable): number {
  return Math.max(1, Math.ceil(rows.length / ROWS_A_PAGE));
}

/** The table with what was changed on its page. */
export function readTableForm(form: z.infer<typeof tableFormSchema>, mostTerms: number): TablePage {
  const { role: roles, cell, keep, page } = form;
  const first = (page - 1) * ROWS_A_PAGE;
  const rows = unpackRows(form.table, mostTerms).map((row, index) => {
    const start = (index - first) * roles.length;
    if (start < 0 || start + roles.length > cell.length) return row;
    return { ...row, cells: cell.slice(start, start + roles.length), isLeftOut: !keep.includes(index) };
  });
  return { table: { roles, rows }, page };
}

export function addRows({ roles, rows }: WordTable, count: number, mostTerms: number): WordTable {
  const length = Math.max(0, Math.min(count, mostTerms + SPARE_ROWS - rows.length));
  return { roles, rows: [...rows, ...Array.from({ length }, () => ({ cells: [] }))] };
}

export function takeStep(
  { table, page }: TablePage,
  step: NonNullable<z.infer<typeof tableStepSchema>['step']>,
  mostTerms: number,
): TablePage {
  const { roles, rows } = table;
  if (step === 'swap') return { table: swapSides(table), page };
  if (step === 'rows') {
    const longer = addRows(table, ROWS_ADDED, mostTerms);
    return { table: longer, page: Math.min(countPages(longer), Math.floor(rows.length / ROWS_A_PAGE) + 1) };
  }
  if (step === 'column') {
    const role = (['word', 'translation', 'example', 'definition'] as const).find(
      (one) => !roles.includes(one),
    );
    return {
      table: { roles: [...roles, role ?? ('note' as const)].slice(0, MOST_TABLE_COLUMNS), rows },
      page,
    };
  }
  return { table, page: Math.max(1, Math.min(countPages(table), page + (step === 'next' ? 1 : -1))) };
}
