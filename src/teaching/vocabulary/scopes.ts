import { createHash } from 'node:crypto';
import { groupBy } from '../../base/grouping.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { lexiconKey, parseKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { skos, wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { type InstalledLexicon, listLexicons } from '../../wordnet/lexicons/installed.js';
import { classifySource } from '../languages/source-kinds.js';

/**
 * Lexicons of one language whose words are decided together. Those that share concepts vouch for one another. A word
 * list that shares none is a scope by itself, so that adding it costs no more than its own rows.
 */
export interface Scope {
  lexicons: InstalledLexicon[];
  /** Changes when a synset of theirs is matched to another concept. */
  matches: string;
}

export interface LanguageScopes {
  shared: Scope;
  lists: Scope[];
}

/** By language. English comes first, because the others read its vocabulary. */
export function findScopes(store: Store, matched: ReadonlyMap<Key, Key>): Map<string, LanguageScopes> {
  const lexicons = listLexicons(store);
  const matchesOf = groupBy(matched, ([synset]) => lexiconOf(store, synset));
  const lists = findLoneLists(store, lexicons, matched);
  const toScope = (members: InstalledLexicon[]): Scope => {
    const matches = members.flatMap(({ key }) => matchesOf.get(key) ?? []).map(String);
    return {
      lexicons: members,
      matches: createHash('sha256').update(matches.sort().join('\n')).digest('hex'),
    };
  };
  const languages = [...groupBy(lexicons, ({ language }) => primaryLanguage(language))];
  return new Map(
    languages
      .sort(([one], [other]) => Number(other === 'en') - Number(one === 'en'))
      .map(([language, own]) => [
        language,
        {
          shared: toScope(own.filter(({ key }) => !lists.has(key))),
          lists: own.filter(({ key }) => lists.has(key)).map((list) => toScope([list])),
        },
      ]),
  );
}

/** The lexicon that a synset is in. */
export function lexiconOf(store: Store, synset: Key): Key | undefined {
  const id = parseKey(synset)?.lexicon;
  return id === undefined ? store.object(synset, skos('inScheme')) : lexiconKey(id);
}

/** The lists that have no ILI ids, and whose synsets match only those of such lists in other languages. */
function findLoneLists(
  store: Store,
  lexicons: readonly InstalledLexicon[],
  matched: ReadonlyMap<Key, Key>,
): Set<Key> {
  const languageOf = new Map(lexicons.map(({ key, language }) => [key, primaryLanguage(language)]));
  const isUnlinkedList = (lexicon: InstalledLexicon): boolean =>
    classifySource(store, lexicon) === 'list' && !store.predicateCounts(lexicon.key).has(wn('ili'));
  const unlinked = new Set(lexicons.filter(isUnlinkedList).map(({ key }) => key));
  const lone = new Set(unlinked);
  for (const [concept, joined] of groupBy(matched, ([, concept]) => concept)) {
    const holders = new Set(
      [concept, ...joined.map(([synset]) => synset)].map((key) => lexiconOf(store, key)),
    );
    // A match may lead to a column that has since been removed.
    const present = [...holders].filter((key) => key === undefined || languageOf.has(key)) as Key[];
    const languages = new Set(present.map((key) => languageOf.get(key)));
    if (languages.size === present.length && present.every((key) => unlinked.has(key))) continue;
    for (const key of present) lone.delete(key);
  }
  return lone;
}
