import { LemongroveError } from '../../base/errors.js';
import { idOf } from '../../rdf/iris.js';
import { type Key, textOf } from '../../rdf/keys.js';
import { canonicalLanguage, matchesLanguage } from '../../rdf/languages.js';
import { cc, lime, ontolex, owl, rdfs } from '../../rdf/vocabulary.js';
import { oncePerRevision } from '../../store/per-revision.js';
import type { Store } from '../../store/store.js';
import type { LexiconFilter } from '../options.js';
import type { Lexicon } from '../results.js';

export type InstalledLexicon = Lexicon;
export type LexiconSummary = Omit<Lexicon, 'key'>;

const currentLexicons = oncePerRevision((store) =>
  store
    .graphs()
    .filter(({ key }) => key.startsWith('/id/'))
    .map(({ key }) => describeLexicon(store, key)),
);

/** Every lexicon, in the order of first arrival. */
export function listLexicons(store: Store): readonly InstalledLexicon[] {
  return store.snapshot(() => currentLexicons(store));
}

export function describeLexicon(store: Store, key: Key): InstalledLexicon {
  const text = (predicate: Key): string | undefined => store.objects(key, predicate, key).map(textOf)[0];
  const counts = store.classCounts(key);
  return {
    key,
    id: idOf(key),
    version: text(owl('versionInfo')) ?? '',
    language: text(lime('language')) ?? 'und',
    label: text(rdfs('label')) ?? idOf(key),
    license: text(cc('license')) ?? null,
    entries: counts.get(ontolex('LexicalEntry')) ?? 0,
    senses: counts.get(ontolex('LexicalSense')) ?? 0,
    synsets: counts.get(ontolex('LexicalConcept')) ?? 0,
  };
}

export function summarise(lexicon: InstalledLexicon): LexiconSummary {
  const { key: _key, ...summary } = lexicon;
  return summary;
}

/** A copy that shows its key to no one who prints or copies it, for handing out. */
export function hideKey(lexicon: InstalledLexicon): InstalledLexicon {
  return Object.freeze(Object.defineProperty({ ...lexicon }, 'key', { enumerable: false }));
}

/** The lexicons that specifiers name: `id`, `id:version`, `*` or a glob, several apart by spaces. */
export function selectLexicons(store: Store, specifiers: string | readonly string[]): InstalledLexicon[] {
  const lexicons = listLexicons(store);
  const selected = [specifiers]
    .flat()
    .flatMap((text) => text.split(/\s+/).filter(Boolean))
    .flatMap((specifier) => {
      const pattern = specifier.includes(':') ? specifier : `${specifier}:*`;
      const found = lexicons.filter(
        ({ id, version }) => id === specifier || matchesGlob(`${id}:${version}`, pattern),
      );
      if (found.length > 0 || specifier === '*') return found;
      const installed = lexicons.map(({ id, version }) => `${id}:${version}`).join(', ') || 'none';
      throw new LemongroveError('not-found', `No lexicon matches "${specifier}". Installed: ${installed}.`);
    });
  return [...new Set(selected)];
}

/** For what makes sense for one lexicon only. */
export function selectOneLexicon(store: Store, specifier: string): InstalledLexicon {
  const [lexicon, ...others] = selectLexicons(store, specifier);
  if (lexicon && others.length === 0) return lexicon;
  throw new LemongroveError('usage', `"${specifier}" must name exactly one lexicon.`);
}

/** The lexicons that pass a filter; all of them if it is empty. */
export function filterLexicons(store: Store, { lexicon, lang }: LexiconFilter): readonly InstalledLexicon[] {
  const lexicons = lexicon === undefined ? listLexicons(store) : selectLexicons(store, lexicon);
  return lang === undefined ? lexicons : lexicons.filter(({ language }) => isInLanguage(language, lang));
}

/** `range` may be spelt in any way that `canonicalLanguage` reads. */
export function isInLanguage(tag: string, range: string): boolean {
  return matchesLanguage(tag, range) || matchesLanguage(tag, canonicalLanguage(range) ?? range);
}

/** Matches `*` and `?` without a regular expression, which a caller's stars could make exponential. */
export function matchesGlob(text: string, glob: string): boolean {
  let [at, position, star, resume] = [0, 0, -1, 0];
  while (at < text.length) {
    if (glob[position] === '*') [star, resume] = [position++, at];
    else if (glob[position] === '?' || glob[position] === text[at]) [at, position] = [at + 1, position + 1];
    else if (star === -1) return false;
    else [position, at] = [star + 1, ++resume];
  }
  return /^\**$/.test(glob.slice(position));
}
