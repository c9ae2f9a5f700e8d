import { iliKey } from '../../../rdf/iris.js';
import { isBlank, type Key, languageOf, textOf, toIri } from '../../../rdf/keys.js';
import { abbreviate, ontolex, rdf, wn } from '../../../rdf/vocabulary.js';
import { readCourseTexts } from '../../../teaching/course/course-texts.js';
import type { Resource } from '../../../wordnet/model/resource.js';
import type { Synset } from '../../../wordnet/model/synset.js';
import type { TaggedText } from '../../../wordnet/results.js';
import { chooseByLanguage, rankLanguage } from './words.js';

/** What `partials/text` shows. */
export interface TextView extends TaggedText {
  /** The triples behind the text, where the page's subject owns it. */
  rdfa: { link: string; node: string; property: string } | null;
  /** The lexicon that it is taken from, where that is another. */
  source: string | null;
}

function pathOfText(
  link: Key,
  property: Key,
): Record<'link' | 'property' | 'rdfaLink' | 'rdfaProperty', string> {
  return { link, property, rdfaLink: abbreviate(link), rdfaProperty: abbreviate(property) };
}

const PATHS = {
  lemma: pathOfText(ontolex('canonicalForm'), ontolex('writtenRep')),
  definition: pathOfText(wn('definition'), rdf('value')),
  example: pathOfText(wn('example'), rdf('value')),
};

/** The texts that hang from a resource. RDFa is left off where it could not repeat the stored triples. */
export function statedTexts(owner: Resource, kind: keyof typeof PATHS): TextView[] {
  const { link, property, rdfaLink, rdfaProperty } = PATHS[kind];
  return owner.graph.parts(owner.key, link, property).map(([node, value]) => ({
    text: textOf(value),
    lang: languageOf(value) || owner.lexicon.language,
    rdfa:
      isBlank(node) || languageOf(value) === ''
        ? null
        : { link: rdfaLink, node: toIri(node, owner.repository.base), property: rdfaProperty },
    source: null,
  }));
}

export function withoutRdfa(texts: readonly TaggedText[]): TextView[] {
  return texts.map((text) => ({ source: null, ...text, rdfa: null }));
}

export interface Definitions {
  /** The best for the reader, and the lexicon's own if that is another's. */
  definitions: TextView[];
  otherDefinitions: TextView[];
}

/** Chooses among a resource's own definitions and those of its translations. */
export function chooseDefinitions(
  own: readonly TextView[],
  translations: readonly Synset[],
  languages: readonly string[],
): Definitions {
  const chosen = chooseByLanguage(own, languages);
  const rank = chosen[0] ? rankLanguage(chosen[0].lang, languages) : Number.POSITIVE_INFINITY;
  const offered = rank === 0 ? [] : translations.flatMap(borrowDefinitions);
  const better = chooseByLanguage(offered, languages).filter(
    ({ lang }) => rankLanguage(lang, languages) < rank,
  );
  return {
    definitions: [...better.slice(0, 1), ...chosen],
    otherDefinitions: own.filter((text) => !chosen.includes(text)),
  };
}

function borrowDefinitions(synset: Synset): TextView[] {
  const { ili, lang, repository } = synset;
  // The other languages have the starter's plain gloss in their own lexicons.
  const plain =
    ili &&
    lang === 'en' &&
    readCourseTexts(repository.store, { concept: iliKey(ili), word: '', source: lang, target: lang }).gloss;
  if (plain) return [{ text: plain.text, lang, rdfa: null, source: 'Lemongrove' }];
  return synset.definitions().map((text) => ({ ...text, rdfa: null, source: synset.lexicon.label }));
}

/** One line that says what a synset means, in the reader's language where there is one. */
export function glossOf(synset: Synset, languages: readonly string[]): TaggedText | null {
  const own = withoutRdfa(synset.definitions());
  const needsNoOther = own.some(({ lang }) => rankLanguage(lang, languages) === 0);
  return chooseDefinitions(own, needsNoOther ? [] : synset.translate(), languages).definitions[0] ?? null;
}
