import { existsSync, readFileSync } from 'node:fs';
import { packagePath } from '../base/package.js';

/** `pt` for `pt-BR`: data about a language serves all its regions. */
export function primaryLanguage(tag: string): string {
  return tag.toLowerCase().split('-')[0] ?? '';
}

/** Wraps a loader so that each language's data is read when it is first needed, and only once. */
export function oncePerLanguage<Data>(load: (language: string) => Data): (tag: string) => Data {
  const loaded = new Map<string, Data>();
  return (tag) => {
    const language = loaded.has(tag) ? tag : primaryLanguage(tag);
    if (!loaded.has(language)) loaded.set(language, load(language));
    return loaded.get(language) as Data;
  };
}

/** The content of `data/{folder}/{language}.json`, if there is such a file. */
export function readLanguageFile<Content>(folder: string, language: string): Content | undefined {
  const path = packagePath('data', folder, `${language}.json`);
  if (!/^[a-z]+$/.test(language) || !existsSync(path)) return undefined;
  return JSON.parse(readFileSync(path, 'utf8')) as Content;
}

/** The data files keep lists of words as one string. */
export function splitWords(text = ''): string[] {
  return text.split(' ').filter(Boolean);
}

/** The same where an item may be several words, which `_` joins. */
export function splitPhrases(text = ''): string[] {
  return splitWords(text).map((item) => item.replaceAll('_', ' '));
}

/** From a pattern for the end of a word to what replaces it in each form. The first that fits counts. */
export type Endings = Record<string, string>;

/** What every rule that fits makes of a word, and not only the first. */
export function applyEveryEnding(endings: Endings | undefined, word: string): string[] {
  return Object.entries(endings ?? {}).flatMap(([pattern, made]) =>
    compileEndings({ [pattern]: made })(word),
  );
}

export function compileEndings(endings: Endings = {}): (lemma: string) => string[] {
  const rules = Object.entries(endings).map(([pattern, replacements]) => ({
    pattern: new RegExp(pattern, 'u'),
    replacements: splitWords(replacements),
  }));
  return (lemma) => {
    const rule = rules.find(({ pattern }) => pattern.test(lemma));
    return rule?.replacements.map((replacement) => lemma.replace(rule.pattern, replacement)) ?? [];
  };
}
