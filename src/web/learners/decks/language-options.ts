import type { Translator } from '../../../base/messages/translator.js';
import { canonicalLanguage, languageName } from '../../../rdf/languages.js';

/** Languages that are taught and have no tag of two letters. */
const LONGER_TAGS = [
  'ast',
  'ceb',
  'chr',
  'ckb',
  'fil',
  'fur',
  'grc',
  'gsw',
  'haw',
  'kab',
  'nap',
  'nds',
  'scn',
  'yue',
];
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

let named: string[] | undefined;
const sorted = new WeakMap<Translator, string[]>();

function listNamedLanguages(t: Translator): string[] {
  named ??= [...LETTERS.flatMap((one) => LETTERS.map((other) => one + other)), ...LONGER_TAGS].filter(
    (tag) => canonicalLanguage(tag) === tag && languageName(tag) !== tag,
  );
  const tags = sorted.get(t) ?? sortByName(t, named);
  sorted.set(t, tags);
  return tags;
}

function sortByName(t: Translator, tags: readonly string[]): string[] {
  return tags.toSorted((one, other) => t.compare(t.languageLabel(one), t.languageLabel(other)));
}

/** What `learners/decks/languages` shows: those that have a lexicon here, and then all the others. */
export function languageFields(
  t: Translator,
  installed: readonly string[],
  chosen: { language?: string | undefined; translation_language?: string | undefined },
): object[] {
  return Object.entries(chosen).map(([name, value]) => {
    const all = listNamedLanguages(t);
    const others = [...(value && !all.includes(value) ? [value] : []), ...all].filter(
      (tag) => !installed.includes(tag),
    );
    const toOption = (tag: string): object => ({ tag, label: t.languageLabel(tag), isChosen: tag === value });
    return {
      name,
      legend: t.message(`myDecks.field.${name}`),
      installed: sortByName(t, installed).map(toOption),
      others: others.map(toOption),
    };
  });
}
