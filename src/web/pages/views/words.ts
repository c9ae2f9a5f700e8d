import { LRUCache } from 'lru-cache';
import { isOwn, type Key } from '../../../rdf/keys.js';
import { canonicalLanguage, matchesLanguage } from '../../../rdf/languages.js';
import type { Resource } from '../../../wordnet/model/resource.js';
import type { Sense } from '../../../wordnet/model/sense.js';
import { Synset } from '../../../wordnet/model/synset.js';
import type { Word } from '../../../wordnet/model/word.js';
import type { TaggedText } from '../../../wordnet/results.js';
import { pathOf, type WordView, withQuery } from '../links.js';

/** Several lexicons may describe another publisher's IRI, so its path says which is meant. */
export function pathTo(resource: Resource): string {
  const path = pathOf(resource.key);
  return isOwn(resource.key) ? path : withQuery(path, { lexicon: resource.lexicon.id });
}

export function linkToWord(word: Word): WordView {
  return { text: word.lemma, lang: word.lang, href: pathTo(word) };
}

/** Shows a sense or synset by its first word. */
export function linkTo(target: Sense | Synset): WordView {
  if (!(target instanceof Synset))
    return { text: target.word().lemma, lang: target.word().lang, href: pathTo(target) };
  const { text, lang } = target.headword;
  return { text, lang, href: pathTo(target) };
}

/** Remembered, because `Intl` takes longer over a tag than the store does over a synset. */
const BROWSER_TAGS = new LRUCache<string, string>({
  max: 1000,
  memoMethod: (tag) => {
    const canonical = canonicalLanguage(tag);
    // Browsers ask for the macrolanguages ar and zh, where wordnets say arb and cmn.
    return canonical ? new Intl.Locale(canonical).toString() : tag;
  },
});

/** The place of a tag among the reader's languages; after them all if it is none of them. */
export function rankLanguage(tag: string, languages: readonly string[]): number {
  const browserTag = BROWSER_TAGS.memo(tag);
  const rank = languages.findIndex(
    (range) => matchesLanguage(tag, range) || matchesLanguage(browserTag, range),
  );
  return rank === -1 ? languages.length : rank;
}

/** The texts in the reader's best language, or failing all of those in the language of the first. */
export function chooseByLanguage<Item extends Pick<TaggedText, 'lang'>>(
  texts: readonly Item[],
  languages: readonly string[],
): Item[] {
  if (texts.length < 2) return [...texts];
  const [best] = texts.toSorted((a, b) => rankLanguage(a.lang, languages) - rankLanguage(b.lang, languages));
  return texts.filter(({ lang }) => lang === best?.lang);
}

/** The id of a lexicon, linkset or deck. */
export function nameGraph(graph: Key): string {
  return decodeURIComponent(graph.slice(graph.lastIndexOf('/') + 1));
}
