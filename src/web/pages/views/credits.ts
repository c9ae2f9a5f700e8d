import { message } from '../../../base/messages/phrase.js';
import { isOwn, type Key } from '../../../rdf/keys.js';
import {
  type Credit,
  distinctCredits,
  licenseAddress,
  packagedCredit,
} from '../../../teaching/credits/credit.js';
import { entryCredits } from '../../../teaching/credits/entry-credits.js';
import { grammarKey } from '../../../teaching/grammar/grammar.js';
import { levelsKey } from '../../../teaching/levels/cefr.js';
import { vocabularyKey } from '../../../teaching/vocabulary/taught-words.js';
import type { Word } from '../../../wordnet/model/word.js';
import { pathOf } from '../links.js';
import type { Site } from '../site.js';

const BY_MODEL = 'model-labelled';

/** What `partials/credits` lists. */
export function creditViews(credits: readonly Credit[]): object[] {
  return credits.map((credit) => ({
    name: credit.key === packagedCredit('lemongrove').key ? message('credits.own') : credit.title,
    path: credit.isInstalled && pathOf(credit.key),
    address: !isOwn(credit.key) && credit.key,
    makers: credit.makers === BY_MODEL ? message('credits.byModel') : (credit.makers ?? false),
    license: credit.license?.name ?? false,
    licenseAddress: licenseAddress(credit) ?? false,
  }));
}

/** What `partials/sources` shows. */
export function sourcesView(credits: readonly Credit[]): object | false {
  return credits.length > 0 && { credits: creditViews(credits) };
}

/** The sources of each kind of derived data on an entry's page. */
export function entrySourcesView(
  { store }: Site,
  { key, lexicon }: Word,
  ofSound: readonly Credit[],
): object {
  const { level, grammar, supplements } = entryCredits(store, lexicon, key);
  const ofTables = distinctCredits([...grammar, ...supplements.flatMap(({ credits }) => credits)]);
  const group = (heading: string, graph: Key | undefined, credits: readonly Credit[]): object[] =>
    credits.length > 0
      ? [
          {
            heading: message(heading),
            graphPath: graph ? pathOf(graph) : false,
            credits: creditViews(credits),
          },
        ]
      : [];
  return {
    kinds: [
      ...group('credits.levels', levelsKey(lexicon.id), level),
      ...group('credits.grammar', grammarKey(lexicon.id), grammar),
      ...supplements.flatMap(({ graph, credits }) => group('credits.forms', graph, credits)),
      ...group('credits.sound', undefined, ofSound),
    ],
    vocabularyPath:
      store.hasGraph(vocabularyKey(lexicon.language)) && pathOf(vocabularyKey(lexicon.language)),
    grammar: ofTables.length > 0 && { credits: creditViews(ofTables) },
  };
}
