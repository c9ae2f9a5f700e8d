import { groupBy } from '../../base/grouping.js';
import { profileOf } from '../../languages/language-profile.js';
import { type Key, languageOf, textOf } from '../../rdf/keys.js';
import { parsePos } from '../../rdf/parts-of-speech.js';
import type { Solution } from '../../sparql/prepared.js';
import { readCourseColumn } from '../../teaching/course/course-texts.js';
import { grammarOf } from '../../teaching/grammar/grammar.js';
import { isCoarse } from '../../teaching/vocabulary/coarse-words.js';
import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import { reveals } from '../fairness/leaks.js';
import type { PoolWord } from '../word.js';
import { readConcepts } from './concepts.js';
import { type Noun, readNouns, readVerbs, type Verb } from './grammar.js';
import type { Source } from './source.js';
import { readWords } from './words.js';

/** An example sentence with a word taken out. */
export interface Gap {
  before: string;
  after: string;
  /** Which form of the word was there. "Mange" is two forms of one tense, and a distractor must be both too. */
  shapes: string[];
}

interface Gapped {
  /** By shape: the word's forms, each with what a word must share with it to fit the same sentence. */
  forms: Forms;
  /** By concept. */
  gaps: Record<Key, Gap[]>;
}

type Forms = Record<string, Form>;

export interface Form {
  text: string;
  agreement: string;
}

/** Fewer than four words say nothing about the one that is missing. */
const ENOUGH_WORDS = /^([^ ]* ){3}/;
const LONGEST = 160;
/** "He cut it" and "it was cut" look like the lemma, and would need other verbs in the past. */
const BEFORE_A_PAST = /\b(he|she|it|is|are|was|were|be|been|has|have|had)\s+(\w+ly\s+)?$/i;

/** By entry. */
export async function buildGaps(source: Source, language: string, pos: WordClass): Promise<Map<Key, Gapped>> {
  const examples = await readExamples(source, language);
  const pool = new Map<Key, Gapped>();
  if (examples.size === 0) return pool;
  const [marked, markedWords] = (['markedExample', 'exampleWord'] as const).map((name) =>
    readCourseColumn(source.store, name, language),
  );
  const certainForms = await readCertainForms(source, language, pos);
  for (const word of await readWords(source, language, pos)) {
    const certain = certainForms(word);
    const gapped = pool.get(word.entry) ?? { forms: certain, gaps: {} };
    pool.set(word.entry, gapped);
    // The starter's sentence is written for learners, and comes with its translation.
    const own = markedWords?.get(word.concept) === word.text ? marked?.get(word.concept) : undefined;
    const sentences = own === undefined ? examples.get(word.concept) : [own];
    if (sentences === undefined) continue;
    const possible = { ...regularForms(word), ...certain };
    const gaps = sentences.flatMap(
      (text) => (text === own ? readMarkedGap : findGap)(word, text, possible) ?? [],
    );
    // A form made by rule may not exist, so it counts only once the word's own example shows it.
    for (const shape of gaps.flatMap(({ shapes }) => shapes)) gapped.forms[shape] = possible[shape] as Form;
    if (gaps.length > 0) gapped.gaps[word.concept] = gaps;
  }
  return pool;
}

async function readCertainForms(
  source: Source,
  language: string,
  pos: WordClass,
): Promise<(word: PoolWord) => Forms> {
  if (grammarOf(language) && pos === 'noun') {
    const nouns = await readNouns(source, language);
    return (word) => declinedForms(word, nouns.get(word.entry));
  }
  const verbs = grammarOf(language) && pos === 'verb' ? await readVerbs(source, language) : undefined;
  return (word) => ({ lemma: lemmaForm(word), ...conjugatedForms(verbs?.get(word.entry)) });
}

function conjugatedForms(verb: Verb | undefined): Forms {
  const cells = Object.entries(verb?.tables ?? {}).flatMap(([tense, forms]) =>
    forms.map((text, row) => [`${tense} ${row}`, { text, agreement: '' }] as const),
  );
  return Object.fromEntries(cells);
}

/** By concept. */
function readExamples(source: Source, language: string): Promise<Map<Key, string[]>> {
  return source.hold(`examples ${language}`, async () => {
    const conceptOf = await readConcepts(source);
    const rows = await source.selectIn<Solution<'synset' | 'example', 'ili'>>(language, 'examples');
    const usable = rows.filter(({ example }) => {
      const text = textOf(example);
      return (
        languageOf(example) === language &&
        text.length <= LONGEST &&
        ENOUGH_WORDS.test(text) &&
        !isCoarse(text, language)
      );
    });
    const groups = [...groupBy(usable, ({ synset, ili }) => conceptOf(ili ?? synset))];
    return new Map(groups.map(([concept, group]) => [concept, group.map(({ example }) => textOf(example))]));
  });
}

/** Without grammar data, the last letter is the best guide to what agrees with the same neighbours. */
function lemmaForm({ text, language, pos }: PoolWord): Form {
  const mayAgree = language !== 'en' && (pos === 'noun' || pos === 'adjective');
  return { text, agreement: mayAgree ? text.slice(-1) : '' };
}

function declinedForms({ text }: PoolWord, noun: Noun | undefined): Forms {
  if (noun === undefined || noun.plurals.some((plural) => plural.text === text)) return {};
  const [plural] = noun.plurals;
  return {
    lemma: { text, agreement: `${noun.gender} ${noun.article}` },
    ...(plural && { plural: { text: plural.text, agreement: plural.article ?? noun.gender } }),
  };
}

/** An English ending tells which form a word is in. Elsewhere one ending serves several. */
function regularForms({ text, language, pos }: PoolWord): Forms {
  if (language !== 'en' || text.includes(' ')) return {};
  const forms = profileOf(language).regularForms(text, parsePos(pos) ?? 'u');
  return Object.fromEntries(
    forms.map((form) => [/(ing|est|ed|er)$/.exec(form)?.[0] ?? 's', { text: form, agreement: '' }]),
  );
}

/** The first tense that has a spelling counts, so "parli" is not taken for a subjunctive. */
function shapesOf(spelling: string, forms: Forms): string[] {
  const shapes = Object.keys(forms).filter(
    (shape) => forms[shape]?.text.toLowerCase() === spelling.toLowerCase(),
  );
  const tenseOf = (shape = ''): string | undefined => /^(.+) \d+$/.exec(shape)?.[1];
  const tense = shapes.map(tenseOf).find(Boolean);
  return shapes.filter((shape) => [undefined, tense].includes(tenseOf(shape)));
}

/** Undefined for a word in two parts, or in a form that other words cannot be put into. */
function readMarkedGap(word: PoolWord, example: string, forms: Forms): Gap | undefined {
  const [before = '', spelling = '', after = '', ...more] = example.split(/[[\]]/);
  const shapes = shapesOf(spelling, forms);
  if (more.length > 0 || shapes.length === 0 || !/\p{L}.* .*\p{L}/u.test(before + after)) return undefined;
  if (word.language === 'en' && word.pos === 'verb' && shapes[0] === 'lemma' && BEFORE_A_PAST.test(before))
    return undefined;
  return reveals(`${before} ${after}`, word.text) ? undefined : { before, after, shapes };
}

/** Undefined unless the word is there, and only once. */
function findGap(word: PoolWord, example: string, forms: Forms): Gap | undefined {
  const lower = example.toLowerCase();
  if (lower.length !== example.length) return undefined;
  for (const [shape, { text }] of Object.entries(forms)) {
    const at = lower.indexOf(text.toLowerCase());
    const [before, after] = [example.slice(0, at), example.slice(at + text.length)];
    if (at === -1 || /[\p{L}\p{M}-]$/u.test(before) || /^[\p{L}\p{M}'’-]/u.test(after)) continue;
    if (shape === 'lemma' && word.pos === 'verb' && BEFORE_A_PAST.test(before)) return undefined;
    return reveals(`${before} ${after}`, word.text)
      ? undefined
      : { before, after, shapes: shapesOf(text, forms) };
  }
  return undefined;
}
