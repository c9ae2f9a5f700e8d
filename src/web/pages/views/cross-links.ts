import { message, type Phrase } from '../../../base/messages/phrase.js';
import { type Key, toIri } from '../../../rdf/keys.js';
import { abbreviate, owl, skos, vartrans } from '../../../rdf/vocabulary.js';
import { Word } from '../../../wordnet/model/word.js';
import type { TaggedText } from '../../../wordnet/results.js';
import { readCrossLinks } from '../../../wordnet/triples/description.js';
import { pathOf, type WordView } from '../links.js';
import type { Site } from '../site.js';
import { linkTo, linkToWord, nameGraph } from './words.js';

/** What `partials/cross-link` shows. */
export interface CrossLinkView {
  name: Phrase;
  word: WordView;
  gloss: TaggedText | null;
  /** The linkset or lexicon that states it. */
  graph: { name: string; path: string };
}

const NAMES = new Map<Key, [outgoing: string, incoming?: string]>([
  [skos('exactMatch'), ['link.exact']],
  [skos('closeMatch'), ['link.close']],
  [skos('broadMatch'), ['link.broader', 'link.narrower']],
  [skos('narrowMatch'), ['link.narrower', 'link.broader']],
  [skos('relatedMatch'), ['link.related']],
  [owl('sameAs'), ['link.same']],
  [vartrans('translatableAs'), ['link.translation']],
]);

/** `translations` are on the page already, so the links that make them so are left out. */
export function crossLinkViews(site: Site, key: Key, translations: readonly Key[] = []): CrossLinkView[] {
  const links = readCrossLinks(site.repository, key).filter(
    ([subject, predicate, object]) =>
      predicate !== skos('exactMatch') || !translations.includes(subject === key ? object : subject),
  );
  return links.map(([subject, predicate, object, graph]) => {
    return {
      name: nameLink(predicate, subject === key),
      ...describeEnd(site, subject === key ? object : subject),
      graph: { name: nameGraph(graph), path: pathOf(graph) },
    };
  });
}

function nameLink(predicate: Key, isOutgoing: boolean): Phrase {
  const [outgoing, incoming] = NAMES.get(predicate) ?? [];
  if (outgoing) return message(isOutgoing ? outgoing : (incoming ?? outgoing));
  const property = abbreviate(predicate);
  return isOutgoing ? property : message('link.incoming', { property });
}

function describeEnd({ wordnet, base }: Site, key: Key): Pick<CrossLinkView, 'word' | 'gloss'> {
  const [found] = wordnet.at(key);
  if (!found) return { word: { text: toIri(key, base), lang: '', href: pathOf(key) }, gloss: null };
  if (found instanceof Word) return { word: linkToWord(found), gloss: null };
  return { word: linkTo(found), gloss: found.definitions()[0] ?? null };
}
