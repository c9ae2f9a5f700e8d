import { type Key, literal } from '../../rdf/keys.js';
import { canonicalLanguage, isLanguageTag } from '../../rdf/languages.js';
import { dct, lg, wn } from '../../rdf/vocabulary.js';
import { DUBLIN_CORE, OWN_METADATA, type Written } from '../records.js';

// What the mapping to RDF and the mapping back have to agree on.

export const WRITTEN_PREDICATES: Readonly<Record<keyof Written, Key>> = {
  text: lg('writtenText'),
  space: lg('writtenSpace'),
  language: lg('writtenLanguage'),
  n: lg('writtenN'),
  subcat: lg('writtenSubcat'),
  senses: lg('writtenSenses'),
  members: lg('writtenMembers'),
  partOfSpeech: lg('writtenPartOfSpeech'),
};

export function metadataPredicate(name: string): Key {
  return OWN_METADATA.includes(name) ? wn(name) : dct(name);
}

export const METADATA_NAMES: ReadonlyMap<Key, string> = new Map(
  [...DUBLIN_CORE, ...OWN_METADATA].map((name) => [metadataPredicate(name), name]),
);

/** The tag for literals in a language, however the source spells it. */
export function literalTag(language: string): string {
  return (isLanguageTag(language) ? language : (canonicalLanguage(language) ?? 'und')).toLowerCase();
}

export function plain(text: string | undefined): Key | undefined {
  return text === undefined ? undefined : literal(text);
}
