import { readFileSync } from 'node:fs';
import { dependencyPath } from '../../base/package.js';
import { oncePerLanguage } from '../../languages/language-data.js';
import { type DictionaryFile, grammarOf } from './grammar.js';

// These files are large, so each is read only when a word calls for it, which no word of the starter does in German.

export interface DictionaryNoun {
  /** A letter, in either case. */
  gender: string | undefined;
  /** Null if it has none, and undefined if the dictionary gives no plurals at all. */
  plural: string | null | undefined;
}

/** The French, Italian and German packages each have a layout of their own. */
type PackagedNoun = string | { G?: string | null; P?: string | null; NOM?: { SIN?: string; PLU?: string } };

function readDictionary<Entry>([dependency, path]: DictionaryFile): Record<string, Entry> {
  return JSON.parse(readFileSync(dependencyPath(dependency, path), 'utf8'));
}

export const nounDictionaryOf: (language: string) => ReadonlyMap<string, DictionaryNoun> | undefined =
  oncePerLanguage((language) => {
    const file = grammarOf(language)?.nouns.dictionary;
    const entries = file && Object.entries(readDictionary<PackagedNoun>(file));
    return entries && new Map(entries.map(([lemma, entry]) => [lemma, toNoun(lemma, entry)]));
  });

function toNoun(lemma: string, entry: PackagedNoun): DictionaryNoun {
  if (typeof entry === 'string') return { gender: entry, plural: undefined };
  const isSingular = entry.NOM === undefined || entry.NOM.SIN === lemma;
  return { gender: (isSingular && entry.G) || undefined, plural: entry.P ?? entry.NOM?.PLU ?? null };
}

const attestedOf = oncePerLanguage((language) => {
  const { attested } = grammarOf(language) ?? {};
  return (
    attested && {
      nouns: new Set(Object.keys(readDictionary(attested.nouns))),
      verbs: new Set(Object.keys(readDictionary(attested.verbs))),
      gaps: new RegExp(attested.gaps, 'u'),
    }
  );
});

/** Whether the language's corpus has a noun. Undefined where that cannot be told. */
export function isKnownNoun(language: string, lemma: string): boolean | undefined {
  return attestedOf(language)?.nouns.has(lemma);
}

export function isKnownVerb(language: string, lemma: string): boolean | undefined {
  const attested = attestedOf(language);
  return attested?.gaps.test(lemma) ? undefined : attested?.verbs.has(lemma);
}
