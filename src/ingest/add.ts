import { LemongroveError } from '../errors.js';
import type { ReadOptions } from '../formats/reader.js';
import type { Store } from '../store/store.js';
import { transact } from '../store/transaction.js';
import type { Finding } from '../validation/finding.js';
import { checkGraphs } from '../validation/import.js';
import { type InstalledLexicon, listLexicons } from '../wordnet/lexicons.js';
import { deriveFrom } from './derive.js';
import { type LoadedSource, loadSource, locateFindings } from './load.js';
import { resolveSource } from './sources.js';

export interface AddOptions extends Partial<ReadOptions> {
  replace?: boolean | undefined;
  skipInvalid?: boolean | undefined;
  /** `fraction` is undefined for a step of unknown length. */
  onProgress?: ((step: string, fraction?: number) => void) | undefined;
}

export interface AddResult {
  lexicons: InstalledLexicon[];
  findings: Finding[];
}

/** Whether any `add` has ever succeeded on the store. */
export function hasEverAdded(store: Store): boolean {
  return store.meta('added') !== undefined;
}

/** Adds files, folders and projects in one transaction: all of them, or none. */
export async function addSources(
  store: Store,
  names: readonly string[],
  options: AddOptions = {},
): Promise<AddResult> {
  const { onProgress = (): void => {}, replace, skipInvalid = false, ...rest } = options;
  const readOptions: ReadOptions = {
    ...rest,
    base: rest.base ?? 'http://127.0.0.1:3000',
    maxDepth: rest.maxDepth ?? 100,
  };
  const sources = (await Promise.all(names.map(resolveSource))).flat();
  return transact(
    store,
    async (transaction) => {
      const before = listLexicons(transaction.store);
      const loaded: LoadedSource[] = [];
      for (const source of sources) {
        loaded.push(
          await loadSource(transaction, source, readOptions, (done) =>
            onProgress(`Reading ${source.name}`, done),
          ),
        );
      }
      transaction.settle();
      const graphs = loaded.flatMap((source) => source.graphs);
      const added = (): InstalledLexicon[] =>
        listLexicons(transaction.store).filter(({ key }) => graphs.includes(key));
      for (const lexicon of replace ? [] : added()) {
        const old = before.find(({ key }) => key === lexicon.key);
        if (old && old.label !== lexicon.label) {
          throw new LemongroveError(
            'conflict',
            `${old.id} is installed as "${old.label}", and this one is "${lexicon.label}". Use --replace to replace it, or --as ID to keep both.`,
          );
        }
      }
      const findings: Finding[] = [];
      for (const { source, ...read } of loaded) {
        onProgress(`Validating ${source.name}`);
        const found = await checkGraphs(transaction, read.graphs, read.findings, { skipInvalid });
        for (const finding of found)
          findings.push(Object.assign(finding, { file: finding.file ?? source.name }));
        const errors = found.filter(({ severity }) => severity === 'error');
        await locateFindings(errors, source, readOptions, store.file);
        if (errors.length > 0 && !skipInvalid) {
          throw new LemongroveError(
            'data',
            `${source.name} has ${errors.length} errors, so nothing was added. Mend them, or leave the faulty parts out with --skip-invalid.`,
            { findings: errors },
          );
        }
      }
      onProgress('Indexing');
      await deriveFrom(transaction, graphs);
      transaction.setMeta('added', 'yes');
      onProgress('Saving');
      return { lexicons: added(), findings };
    },
    () => onProgress('Waiting for another change to finish'),
  );
}
