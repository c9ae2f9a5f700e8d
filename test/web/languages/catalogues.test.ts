import { readdirSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { listArguments } from '../../../src/base/messages/arguments.js';
import { readCatalogues } from '../../../src/base/messages/catalogues.js';
import { packagePath, readPackageText } from '../../../src/base/package.js';
import { listTopics } from '../../../src/decks/topics.js';
import { POS_NAMES } from '../../../src/rdf/parts-of-speech.js';
import { listExamples } from '../../../src/sparql/examples.js';
import { EVIDENCE, REASONS } from '../../../src/teaching/vocabulary/evidence.js';
import { CODES } from '../../../src/validation/codes.js';
import { MEASURES } from '../../../src/wordnet/taxonomy/similarity.js';

const catalogues = readCatalogues();
const english = catalogues.en!;
const KEYS = Object.keys(english);

/** These have every message. Any other may leave some to English. */
const COMPLETE = ['de', 'en', 'es', 'fr', 'it'];

const parse = (text: string) => new IntlMessageFormat(text, 'en').getAst();

/** Whether a value is plain or chooses a wording is each language's own affair. */
const argumentsOf = (text: string) =>
  [...listArguments(parse(text))].map(([name, use]) => (use === 'tag' ? `<${name}>` : name)).sort();

const readAll = (folder: string, ending: string) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => readPackageText(folder, file))
    .join('\n');

test('the five languages are there', () => {
  expect(Object.keys(catalogues)).toEqual(expect.arrayContaining(COMPLETE));
});

describe.each(Object.entries(catalogues))('the catalogue %s', (locale, catalogue) => {
  const entries = Object.entries(catalogue);

  test('has the keys of English, sorted', () => {
    const expected = COMPLETE.includes(locale) ? KEYS : KEYS.filter((key) => key in catalogue);
    expect(Object.keys(catalogue)).toEqual(expected.toSorted());
  });

  test('is valid ICU, with the arguments and tags of English', () => {
    const differing = entries.filter(
      ([key, text]) => `${argumentsOf(text)}` !== `${argumentsOf(english[key]!)}`,
    );
    expect(differing).toEqual([]);
  });

  test('has no empty message, and no apostrophe that ICU would take for a quote', () => {
    expect(entries.filter(([, text]) => text.trim() === '' || /'[{}<#]/.test(text))).toEqual([]);
  });

  test('gives scripts only what they can write', () => {
    const unwritable = /<\w+>|, (?:date|time|selectordinal)\b|, number,|offset:/;
    expect(entries.filter(([key, text]) => key.startsWith('script.') && unwritable.test(text))).toEqual([]);
  });
});

describe('the keys', () => {
  const [code, templates] = [readAll('src', '.ts'), readAll('templates', '.mustache')];
  const areas = [...new Set(KEYS.map((key) => key.split('.')[0]))].join('|');
  const find = (text: string, pattern: string) =>
    Array.from(text.matchAll(new RegExp(pattern, 'g')), ([, key]) => key!);
  const written = new Set([
    ...find(templates, '{{#?t:([^\\s}]+)'),
    ...find(code, `'((?:${areas})\\.[\\w.-]*\\w)'`).filter(
      (name) => !/\.(?:js|css|csv|json|sqlite)$/.test(name),
    ),
    ...find(code, "\\b(?:message|t|messageOr)\\(\\s*'([\\w-]+\\.[\\w.-]+)'"),
  ]);
  const families = find(code, `\`((?:${areas})\\.[\\w.-]*\\$\\{[^\`]*[^\`.])\``).map(
    (family) => new RegExp(`^${family.replace(/\$\{.*?\}|\./g, (part) => (part === '.' ? '\\.' : '.+'))}$`),
  );

  test('that code and templates name are all in the catalogue', () => {
    expect([...written].filter((key) => !(key in english))).toEqual([]);
    expect(families.filter((family) => !KEYS.some((key) => family.test(key)))).toEqual([]);
  });

  test('are all used', () => {
    expect(KEYS.filter((key) => !written.has(key) && !families.some((family) => family.test(key)))).toEqual(
      [],
    );
  });

  test.each([
    ['pos', Object.values(POS_NAMES)],
    ['teaching.evidence', EVIDENCE],
    ['teaching.reason', REASONS],
    ['measure', MEASURES.flatMap((measure) => [`${measure}.name`, `${measure}.about`])],
  ])('under %s are those of the values in the code', (family, names) => {
    expect(KEYS.filter((key) => key.startsWith(`${family}.`))).toEqual(
      names.map((name) => `${family}.${name}`).sort(),
    );
  });

  test.each([
    ['topic', listTopics().map(({ id, label }) => [id, label])],
    ['finding', Object.entries(CODES)],
    ['sparql.example', listExamples().map(({ id, title }) => [id, title])],
  ])('under %s have the English names that the API and the command give', (family, names) => {
    expect(names.map(([id]) => [id, english[`${family}.${id}`]])).toEqual(names);
  });
});
