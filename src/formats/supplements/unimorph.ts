import { parse } from 'csv-parse/sync';
import { baseLanguage } from '../../languages/base-language.js';
import { fold } from '../../rdf/folding.js';
import { canonicalLanguage, languageName } from '../../rdf/languages.js';
import type { Pos } from '../../rdf/parts-of-speech.js';
import { stemOf } from '../ids.js';
import { faultAt, type SourceFile } from '../reader.js';
import { languageNamed } from '../word-list/language-names.js';
import { gendersIn, toFeatures } from './features.js';
import { withoutMarks } from './marks.js';
import { BadRow, isWordLike, LONGEST_WORD, type SupplementFormat, type SupplementRow } from './rows.js';

// UniMorph (unimorph.github.io): a lemma, one of its forms and that form's features, as in `Haus Häuser N;NOM;PL`.

const CLASSES = new Map<string, Pos>([
  ...['N', 'PROPN'].map((tag) => [tag, 'n'] as const),
  ...['V', 'AUX', 'V.PTCP', 'V.CVB', 'V.MSDR'].map((tag) => [tag, 'v'] as const),
  ...['PRO', 'PRON', 'DET', 'ART', 'NUM', 'CLF', 'COMP', 'PART', 'INTJ'].map((tag) => [tag, 'x'] as const),
  ['ADJ', 'a'],
  ['ADV', 'r'],
  ['ADP', 'p'],
  ['CONJ', 'c'],
]);

/** The others also say what kind of form it is. */
const CLASS_ONLY = /^(?!V\.)/;

const isComment = (line: string): boolean => /^(#|sep=.$|[\s,;"]*$)/.test(line);
const isHeader = ([first = '', second = '']: string[]): boolean =>
  /^(lemma|lexeme)$/i.test(first) && /form|inflect/i.test(second);

/** A word list may have a column with N or V, but none with a bundle such as `N;PL`. */
export function isUniMorph(head: string): boolean {
  const lines = head.split(/[\r\n]+/, 200).filter((line) => line.length < 1000 && !isComment(line));
  const bundles = lines.map((line) => readTags(readCells(line)[2] ?? '')).filter((tags) => classOf(tags));
  const isBundle = (tags: string[]): boolean => tags.some((tag) => !CLASSES.has(tag) || tag.includes('.'));
  return bundles.length >= lines.length / 2 && bundles.filter(isBundle).length > bundles.length / 2;
}

export const readUniMorph: SupplementFormat = (file, tag) => {
  if (tag === undefined) {
    const problem = `it has UniMorph rows, which do not name their language. Give it, as in --lang ${guessLanguage(file)}.`;
    throw faultAt('usage', file, undefined, problem);
  }
  const language = baseLanguage(tag);
  return (text, line) => {
    const cells = readCells(text);
    if (isComment(text) || isHeader(cells)) return 'header';
    const [word = '', form = '', bundle = ''] = cells;
    if (!word || !bundle)
      throw new BadRow('A row needs a lemma, a form and features, with tabs between them.');
    const tags = readTags(bundle.toUpperCase());
    const pos = classOf(tags);
    if (!pos)
      throw new BadRow(`The features "${bundle.slice(0, 60)}" name no part of speech, such as N, V or ADJ.`);
    // A paradigm's empty cell.
    if (/^[-–—]*$/.test(form)) return [];
    if (!isWordLike(word) || !isWordLike(form))
      throw new BadRow(
        `A lemma or form must be a word of at most ${LONGEST_WORD} characters, without control characters.`,
      );
    const own = tags.filter((tag) => !(CLASSES.has(tag) && CLASS_ONLY.test(tag)));
    const spelt = withoutMarks(form, language);
    const forms = toFeatures(own, language).map((features) => ({ text: spelt, features }));
    // Another form's gender may be that of another word: gato, gata.
    const genders = pos === 'n' && spelt === withoutMarks(word, language) ? gendersIn(own) : [];
    const row: SupplementRow = { line, pos, kind: 'form', forms, ...(genders.length > 0 && { genders }) };
    return [{ language, word, row }];
  };
};

/** A spreadsheet may have saved the rows with commas, semicolons or quotation marks. */
function readCells(line: string): string[] {
  const delimiter = line.includes('\t') ? '\t' : (/[,;]/.exec(line.replace(/^"[^"]*"/, ''))?.[0] ?? '\t');
  const cells = line.includes('"') ? readQuoted(line, delimiter) : line.split(delimiter);
  const [word = '', form = '', ...rest] = cells.map((cell) => cell.replace(/\s+/g, ' ').trim());
  return [word, form, delimiter === ';' ? rest.join(';') : (rest[0] ?? '')];
}

function readQuoted(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true })[0] ?? [];
  } catch {
    return line.split(delimiter);
  }
}

/** UniMorph 4 nests features: `N;NOM(PL)`, `V;PRS;NOM(3,SG)`. A verb's subject gives its person and number. */
function readTags(bundle: string): string[] {
  const tags = bundle
    .split(/[;|](?![^(]{0,40}\))/, 50)
    .map((tag) => tag.trim())
    .filter(Boolean);
  if (!tags.every((tag) => /^[A-Z\d][\w.+/(){},;:-]{0,59}$/.test(tag) && !/^[A-Z][a-z]/.test(tag))) return [];
  const isVerb = classOf(tags) === 'v';
  return tags.flatMap((tag) => {
    const [, outer, inner] = /^([A-Z+]+)\(([^()]*)\)$/.exec(tag) ?? [];
    if (outer === undefined || inner === undefined || outer === 'PSS') return tag;
    if (isVerb) return outer === 'NOM' ? inner.split(/[,;]/) : tag;
    return [outer, ...inner.split(/[,;]/)];
  });
}

function classOf(tags: readonly string[]): Pos | undefined {
  return tags.map((tag) => CLASSES.get(tag)).find(Boolean);
}

/** UniMorph names its files by language, but a name is only good enough for an example. */
function guessLanguage(file: SourceFile): string {
  const stem = fold(stemOf(file)).split(/[^\p{L}]/u)[0] ?? '';
  const tag = canonicalLanguage(stem);
  return languageNamed(stem) ?? (tag?.length === 2 && languageName(tag) !== tag ? tag : 'de');
}
