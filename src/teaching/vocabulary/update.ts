import { isVocabularyKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import { forgetInputs, hasNewInputs, type Inputs } from '../inputs.js';
import { readMatchedConcepts } from './concepts.js';
import { describeScope, type LanguageContext } from './describe-scope.js';
import { English } from './english.js';
import { addListPart, removeListPart, renewMeanings } from './list-parts.js';
import { MeaningFinder, taxonomiesFor } from './meanings.js';
import { noteVocabularyParts, readVocabularyParts } from './parts.js';
import { findScopes, type LanguageScopes, type Scope } from './scopes.js';
import { vocabularyKey } from './taught-words.js';

/** Raise it with any change to what is decided, so that each store decides again when it is next opened. */
const RULES_VERSION = 3;
const RULES_ROW = 'vocabulary rules';

/** What was decided again in one language: all of it, only some of its lone lists, or nothing. */
export type Renewal = 'all' | 'lists' | 'nothing';

export interface VocabularyUpdate {
  languages: Map<string, LanguageScopes & { renewal: Renewal }>;
  /** Whether a language has lost its last lexicon. */
  hasLostLanguage: boolean;
}

/**
 * Decides again what is taught in each scope whose lexicons or levels have changed, and in no other. Every
 * language also rests on the English wordnets.
 */
export function updateVocabularies(transaction: Transaction, changed: readonly Key[]): VocabularyUpdate {
  const { store } = transaction;
  const matched = readMatchedConcepts(store);
  const scopesOf = findScopes(store, matched);
  const wanted = [...scopesOf.keys()].map(vocabularyKey);
  const lost = store.graphs().filter(({ key }) => isVocabularyKey(key) && !wanted.includes(key));
  for (const { key } of lost) {
    transaction.dropGraph(key);
    forgetInputs(transaction, key);
  }
  const languages: VocabularyUpdate['languages'] = new Map();
  let english: English | undefined;
  for (const [language, scopes] of scopesOf) {
    const prepare = (): LanguageContext => {
      if (language !== 'en') english ??= English.read(store);
      return {
        store,
        language,
        scopes,
        english,
        matched,
        finder: new MeaningFinder(store, language, matched),
      };
    };
    // The others read what English teaches, so they follow it.
    const mustFollow = languages.get('en')?.renewal === 'all' && English.read(store) !== undefined;
    const renewal = updateLanguage(transaction, { language, scopes, prepare, mustFollow }, changed);
    languages.set(language, { ...scopes, renewal });
  }
  transaction.setMeta(RULES_ROW, String(RULES_VERSION));
  return { languages, hasLostLanguage: lost.length > 0 };
}

interface LanguageUpdate {
  language: string;
  scopes: LanguageScopes;
  /** Reads what deciding needs, which is not worth doing for a language that has not changed. */
  prepare(): LanguageContext;
  mustFollow: boolean;
}

function updateLanguage(
  transaction: Transaction,
  { language, scopes, prepare, mustFollow }: LanguageUpdate,
  changed: readonly Key[],
): Renewal {
  const { store } = transaction;
  const graph = vocabularyKey(language);
  const inputsOf = ({ lexicons, matches }: Scope, others: readonly Key[] = []): Inputs => {
    const sources = [...new Set([...lexicons.map(({ key }) => key), ...others])];
    // The sizes show a change that was made by a release which knew no vocabularies.
    const sizes = sources.map((key) => [...store.classCounts(key).values()].sort());
    return { sources, fingerprint: `${RULES_VERSION} ${matches} ${sizes}` };
  };
  const lists = new Map(scopes.lists.map((scope) => [scope.lexicons[0]?.key as Key, scope]));
  const parts = readVocabularyParts(store, language);
  const gone = parts.lists.map(({ list }) => list).filter((list) => !lists.has(list));
  const newLists = [...lists].filter(
    ([list, scope]) =>
      hasNewInputs(transaction, `${graph} ${list}`, inputsOf(scope), changed) ||
      !parts.lists.some((part) => part.list === list),
  );

  if (
    hasNewInputs(transaction, graph, inputsOf(scopes.shared, taxonomiesFor(store, language)), changed) ||
    mustFollow
  ) {
    const context = prepare();
    transaction.clearGraph(graph);
    transaction.add(graph, describeScope(context, scopes.shared));
    const added = [...lists].map(([list, scope]) => addListPart(transaction, context, scope, list));
    noteVocabularyParts(transaction, language, { lists: added.map(({ part }) => part) });
    return 'all';
  }
  if (gone.length + newLists.length === 0) return 'nothing';
  const context = prepare();
  const outdated = [...gone, ...newLists.map(([list]) => list)];
  const former = outdated.flatMap((list) => removeListPart(transaction, language, list));
  const added = newLists.map(([list, scope]) => addListPart(transaction, context, scope, list));
  renewMeanings(
    transaction,
    context.finder,
    new Set([...former, ...added.flatMap(({ spellings }) => spellings)]),
  );
  const kept = parts.lists.filter(({ list }) => !outdated.includes(list));
  noteVocabularyParts(transaction, language, {
    ...parts,
    lists: [...kept, ...added.map(({ part }) => part)],
  });
  return 'lists';
}

/** True of a store that a release with other rules, or with none, last changed. */
export function hasOutdatedVocabulary(store: Store): boolean {
  return store.meta('added') !== undefined && store.meta(RULES_ROW) !== String(RULES_VERSION);
}
