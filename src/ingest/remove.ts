import { LemongroveError } from '../base/errors.js';
import type { Store } from '../store/store.js';
import { transact } from '../store/transaction.js';
import { listSupplements } from '../teaching/supplements/supplements.js';
import { groupExtensions } from '../wordnet/lexicons/dependencies.js';
import { type ImportedGraph, listImportedGraphs } from '../wordnet/lexicons/imported-graphs.js';
import {
  type InstalledLexicon,
  listLexicons,
  matchesGlob,
  selectLexicons,
} from '../wordnet/lexicons/installed.js';
import { findBrokenLinks } from './broken-links.js';
import { deriveFrom } from './derive.js';

type NamedGraph = Pick<ImportedGraph, 'key' | 'id'>;

/**
 * Removes lexicons with their annotations and extensions, linksets, ILI files and supplements: all that are
 * named, or none. Returns their ids. `onWarning` hears of the links that now lead nowhere.
 */
export async function removeLexicons(
  store: Store,
  specifiers: readonly string[],
  onWarning?: (message: string) => void,
): Promise<string[]> {
  const { removed, broken } = await transact(store, async (transaction) => {
    const { lexicons, graphs } = select(transaction.store, specifiers);
    const removed = [...lexicons, ...graphs];
    const keys = removed.map(({ key }) => key);
    for (const key of keys) transaction.dropGraph(key);
    await deriveFrom(transaction, keys);
    return { removed, broken: findBrokenLinks(store, transaction.store, keys) };
  });
  for (const { message } of broken) onWarning?.(message);
  return removed.map(({ id }) => id);
}

/** A linkset or a supplement has no version, so only its id is matched. */
function select(
  store: Store,
  specifiers: readonly string[],
): { lexicons: InstalledLexicon[]; graphs: NamedGraph[] } {
  const [lexicons, graphs] = [new Set<InstalledLexicon>(), new Set<NamedGraph>()];
  const imported = [...listImportedGraphs(store), ...listSupplements(store)];
  for (const specifier of specifiers) {
    const named = imported.filter(({ id }) => matchesGlob(id, specifier));
    for (const graph of named) graphs.add(graph);
    try {
      for (const lexicon of selectLexicons(store, specifier)) lexicons.add(lexicon);
    } catch (error) {
      if (named.length === 0 || !(error instanceof LemongroveError)) throw error;
    }
  }
  return { lexicons: withExtensions(store, [...lexicons]), graphs: [...graphs] };
}

/** As in Wn, an extension goes with its base, without which it could not have been added. */
export function withExtensions(store: Store, named: readonly InstalledLexicon[]): InstalledLexicon[] {
  const isNamed = ({ id }: InstalledLexicon): boolean => named.some((lexicon) => lexicon.id === id);
  const extensions = [...groupExtensions(store, listLexicons(store))]
    .filter(([lexicon, { bases }]) => !isNamed(lexicon) && bases.some(isNamed))
    .map(([lexicon]) => lexicon);
  return [...named, ...extensions];
}
