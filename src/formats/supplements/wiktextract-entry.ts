import { z } from 'zod';
import { errorMessage } from '../../base/errors.js';
import { BadRow } from './rows.js';

// The fields of a Wiktextract entry that we read (github.com/tatuylonen/wiktextract, "Format of the extracted word entries").

const text = z
  .string()
  .normalize()
  .trim()
  .nullish()
  .transform((value) => value ?? undefined);
const code = z.string().normalize('NFKC').trim();
const listOf = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).default([]);
const tags = listOf(code.max(200));

const form = z.object({ form: text, tags, source: text, ruby: listOf(z.array(z.string().normalize())) });
const sense = z.object({ tags, form_of: listOf(z.object({ word: text })) });
const sound = z.object({
  ipa: text,
  other: text,
  zh_pron: text,
  'zh-pron': text,
  note: text,
  tags,
  raw_tags: listOf(z.string()),
});
const entry = z.object({
  word: z.string().normalize().trim(),
  pos: code.toLowerCase().transform((name) => name.replace(/\.$/, '')),
  lang_code: text,
  tags,
  senses: listOf(sense),
  forms: listOf(form),
  sounds: listOf(sound),
});

export type Entry = z.infer<typeof entry>;

/** Undefined for a line about a page that is no entry, such as a redirect. */
export function parseEntry(line: string): Entry | undefined {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    const reason = errorMessage(error)
      .replace(/ in JSON at position (\d+).*/s, ' at character $1')
      .slice(0, 120);
    throw new BadRow(
      `The line is not valid JSON: ${reason}. Each entry must be whole, on a line of its own.`,
    );
  }
  if (typeof value === 'object' && value !== null && 'title' in value && !('word' in value)) return undefined;
  const { data, error } = entry.safeParse(value);
  if (data) return data;
  const [{ path = [], message = '' } = {}] = error.issues;
  const what =
    path.length > 0 ? `The field "${path.join('.')}" is missing or wrong` : 'The line is not an entry';
  throw new BadRow(`${what}: ${message.replace(/^Invalid input: /, '')}.`);
}
