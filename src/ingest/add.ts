import { dirname } from 'node:path';
import { LemongroveError } from '../base/errors.js';
import type { Finding } from '../formats/finding.js';
import { mintLexiconId } from '../formats/ids.js';
import type { ReadOptions } from '../formats/reader.js';
import { canonicalLanguage } from '../rdf/languages.js';
import type { Store } from '../store/store.js';
import { type Transaction, transact } from '../store/transaction.js';
import { countMatches } from '../teaching/supplements/coverage.js';
import type { AddedSupplement } from '../teaching/supplements/results.js';
import { isError } from '../validation/codes.js';
import { type CheckOptions, checkGraphs } from '../validation/import.js';
import { counted } from '../validation/names.js';
import { readUserShapes } from '../validation/user-shapes.js';
import { type ImportedGraph, listImportedGraphs, markImported } from '../wordnet/lexicons/imported-graphs.js';
import { type LexiconSummary, listLexicons, summarise } from '../wordnet/lexicons/installed.js';
import { findBrokenLinks } from './broken-links.js';
import { deriveFrom } from './derive.js';
import { type LoadedSource, type LoadOptions, loadSources, locateFindings } from './load.js';
import { toReadOptions } from './options.js';
import { type SourceOptions, withSources } from './sources/open.js';
import type { Source } from './sources/source.js';
import { isSupplement, loadSupplements } from './supplements.js';
import { dropLostColumns } from './word-lists.js';

export interface AddOptions extends Partial<ReadOptions>, Omit<SourceOptions, 'dataDir'> {
  /** Allows replacing a lexicon by one with another label, and a word list by one with fewer languages. */
  replace?: boolean | undefined;
  /** Leaves out what has errors, and adds the rest. */
  skipInvalid?: boolean | undefined;
  /** Files of SHACL shapes to check beside ours. */
  shapeFiles?: readonly string[] | undefined;
}

export interface AddResult {
  lexicons: LexiconSummary[];
  /** Linksets and ILI files. */
  graphs: ImportedGraph[];
  /** UniMorph and Wiktextract files, if there were any. */
  supplements?: AddedSupplement[];
  /** Warnings, and the errors whose parts were left out. */
  findings: Finding[];
}

/** Adds files, folders, addresses and projects in one transaction: all of them, or none. */
export async function addSources(
  store: Store,
  names: readonly string[],
  options: AddOptions = {},
): Promise<AddResult> {
  checkOptions(options);
  return withSources(names, { ...options, dataDir: dirname(store.file) }, async (sources, fromUnpacking) => {
    const onWait = (): void => options.onProgress?.('Waiting for another change to finish');
    const result = await transact(
      store,
      (transaction) => addTo(transaction, store, sources, options),
      onWait,
    );
    return { ...result, findings: fromUnpacking.concat(result.findings) };
  });
}

function checkOptions({ id, language, translationLanguage }: AddOptions): void {
  if (id !== undefined && mintLexiconId(id) !== id) {
    throw new LemongroveError(
      'usage',
      `"${id}" cannot be a lexicon's id. Start with a letter, then use letters, digits, "-", "_" or ".".`,
    );
  }
  for (const tag of [language, translationLanguage]) {
    if (tag !== undefined && canonicalLanguage(tag) === undefined) {
      throw new LemongroveError('usage', `"${tag}" is not a language tag such as it or pt-BR.`);
    }
  }
}

/** `committed` reads the store as it was before the transaction. */
async function addTo(
  transaction: Transaction,
  committed: Store,
  sources: Source[],
  options: AddOptions,
): Promise<AddResult> {
  const { store } = transaction;
  const { onProgress } = options;
  const before = listLexicons(store);
  const loading = { read: toReadOptions(options), storeFile: store.file, uncommitted: store, onProgress };
  const shapes = options.shapeFiles && (await readUserShapes([...options.shapeFiles], loading.read.base));
  const loaded = await loadSources(
    transaction,
    sources.filter((source) => !isSupplement(source)),
    loading,
  );
  const graphs = loaded.flatMap((source) => source.graphs);
  const added = (): LexiconSummary[] =>
    listLexicons(store)
      .filter(({ key }) => graphs.includes(key))
      .map(summarise);
  if (!options.replace) refuseStrangers(before, added());
  const lost = dropLostColumns(transaction, loaded, options.replace);
  const changed = [...graphs, ...lost.dropped];

  let { findings } = lost;
  for (const source of loaded) {
    onProgress?.(`Validating ${source.source.name}`);
    findings = findings.concat(
      await validateLoaded(transaction, source, loading, { skipInvalid: options.skipInvalid, shapes }),
    );
    for (const graph of source.graphs) if (store.hasGraph(graph)) markImported(transaction, graph);
  }
  const { supplements, findings: ofRows } = await loadSupplements(
    transaction,
    sources.filter(isSupplement),
    options,
  );
  onProgress?.('Indexing');
  await deriveFrom(transaction, [...changed, ...supplements.map(({ key }) => key)]);
  // A supplement alone leaves the store without words, so the server still adds its own.
  if (loaded.length > 0) transaction.setMeta('added', 'yes');
  onProgress?.('Saving');
  return {
    lexicons: added(),
    graphs: listImportedGraphs(store).filter(({ key }) => graphs.includes(key)),
    ...(supplements.length > 0 && { supplements: supplements.map((one) => countMatches(store, one)) }),
    findings: findings.concat(ofRows, findBrokenLinks(committed, store, changed)),
  };
}

/** Another version of a lexicon replaces it; another lexicon that happens to have its id does not. */
function refuseStrangers(installed: readonly LexiconSummary[], added: readonly LexiconSummary[]): void {
  for (const { id, label } of added) {
    const old = installed.find((lexicon) => lexicon.id === id);
    if (old === undefined || old.label === label) continue;
    const advice = 'Use --replace to replace it, or --as ID to keep both.';
    throw new LemongroveError(
      'conflict',
      `${id} is installed as "${old.label}", and this one is "${label}". ${advice}`,
    );
  }
}

async function validateLoaded(
  transaction: Transaction,
  { source, ...read }: LoadedSource,
  loading: LoadOptions,
  checks: CheckOptions,
): Promise<Finding[]> {
  const findings = await checkGraphs(transaction, read.graphs, read.findings, checks);
  for (const finding of findings) finding.file ??= source.name;
  const errors = findings.filter(isError);
  await locateFindings(errors, source, loading);
  if (errors.length === 0 || checks.skipInvalid) {
    // Nobody can mend the data that comes with Lemongrove. Its page and `validate` still have our warnings.
    return source.isEmbedded
      ? findings.filter((finding) => isError(finding) || finding.code === 'W602')
      : findings;
  }
  const count = errors.length === 1 ? 'an error' : counted(errors.length, 'error');
  const advice = 'Mend the source, or leave the faulty parts out with --skip-invalid.';
  throw new LemongroveError('data', `${source.name} has ${count}, so nothing was added. ${advice}`, {
    findings: errors,
  });
}
