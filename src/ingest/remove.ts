import type { Store } from '../store/store.js';
import { transact } from '../store/transaction.js';
import { groupExtensions } from '../wordnet/dependencies.js';
import { type InstalledLexicon, listLexicons, selectLexicons } from '../wordnet/lexicons.js';
import { findBrokenLinks } from './broken-links.js';
import { deriveFrom } from './derive.js';
import { listImportedGraphs } from './imported-graphs.js';

/**
 * Removes lexicons with their annotations and extensions, linksets and ILI files: all that are named, or none.
 * Returns their ids. `onWarning` hears of the links that now lead nowhere.
 */
export async function removeLexicons(
  store: Store,
  specifiers: readonly string[],
  onWarning?: (message: string) => void,
): Promise<string[]> {
  const { removed, broken } = await transact(store, async (transaction) => {
    const graphs = listImportedGraphs(transaction.store).filter(
      ({ id }) => specifiers.includes(id) || specifiers.includes('*'),
    );
    const others = specifiers.filter((specifier) => !graphs.some(({ id }) => id === specifier));
    const lexicons = withExtensions(transaction.store, selectLexicons(transaction.store, others));
    const removed = [...lexicons, ...graphs];
    const keys = removed.map(({ key }) => key);
    for (const key of keys) transaction.dropGraph(key);
    await deriveFrom(transaction, keys);
    return { removed, broken: findBrokenLinks(store, transaction.store, keys) };
  });
  for (const { message } of broken) onWarning?.(message);
  return removed.map(({ id }) => id);
}

/** As in Wn, an extension goes with its base, without which it could not have been added. */
function withExtensions(store: Store, named: readonly InstalledLexicon[]): InstalledLexicon[] {
  const isNamed = ({ id }: InstalledLexicon): boolean => named.some((lexicon) => lexicon.id === id);
  const extensions = [...groupExtensions(store, listLexicons(store))]
    .filter(([lexicon, { bases }]) => !isNamed(lexicon) && bases.some(isNamed))
    .map(([lexicon]) => lexicon);
  return [...named, ...extensions];
}
