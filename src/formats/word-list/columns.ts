import { LemongroveError } from '../../base/errors.js';
import { withMessage } from '../../base/messages/phrase.js';
import { canonicalLanguage, languageName } from '../../rdf/languages.js';
import { type Heading, readHeading } from './headings.js';

/** What a column can hold, and how a message says so. */
export const ROLES = {
  word: 'words',
  translation: 'translations',
  reading: 'readings',
  form: 'other forms',
  definition: 'definitions',
  example: 'examples',
  pos: 'parts of speech',
  ili: 'ILI ids',
  level: 'CEFR levels',
  count: 'counts',
  note: 'notes',
  skip: 'nothing',
} as const;

export type Role = keyof typeof ROLES;

export interface Column {
  role: Role;
  /** Where a heading, the user or the script tells it. */
  language?: string | undefined;
  /** Its heading, or empty. */
  title: string;
  /** Whether its role or language comes from its place or its cells. */
  isGuessed: boolean;
}

/** A name that the user gives to the column with a heading, or else to the one in its own place. */
export interface ColumnName {
  heading: string | undefined;
  name: Heading;
}

/** Reads `--columns`: `word,reading,translation:en`, `it,skip,en` or `Vokabel=word,Deutsch=translation`. */
export function parseColumnNames(text: string): ColumnName[] {
  return text.split(',').map((part) => {
    const cut = part.lastIndexOf('=');
    const given = part.slice(cut + 1).trim() || 'skip';
    const [, role = given, tag = given] = /^(\w+):(.+)/.exec(given) ?? [];
    const known = readHeading(given);
    // Here any tag is meant as one, also those that as a heading would be a word.
    const language = canonicalLanguage(tag);
    const kind = role === given ? 'word' : readHeading(role).kind;
    const name: Heading = known.kind === 'unknown' && language ? { kind, language, title: given } : known;
    if (name.kind === 'unknown') {
      const roles = Object.keys(ROLES).join(', ');
      const problem = `"${given}" is no name for a column. Use a language, or one of: ${roles}.`;
      throw withMessage(new LemongroveError('usage', problem), 'myDecks.error.columnName', {
        name: given,
        roles,
      });
    }
    return { heading: cut === -1 ? undefined : part.slice(0, cut).trim().normalize('NFC'), name };
  });
}

/** Says what each column was taken for, and gives the value of `--columns` that would say the same. */
export function describeColumns(columns: readonly Column[]): { taken: string; names: string } {
  const taken = columns.flatMap(({ role, language, title }, index) => {
    const holds = [language && languageName(language), ROLES[role]].filter(Boolean).join(' ');
    return role === 'skip' && !title ? [] : `column ${index + 1}${title && ` ("${title}")`} for ${holds}`;
  });
  return { taken: taken.join(', '), names: columns.map(({ role }) => role).join(',') };
}
