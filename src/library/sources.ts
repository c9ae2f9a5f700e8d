import { dirname } from 'node:path';
import { LemongroveError } from '../base/errors.js';
import { type Finding as StoredFinding, toPublicFinding } from '../formats/finding.js';
import { addSources } from '../ingest/add.js';
import { fromFlagNames } from '../ingest/options.js';
import { validateSources } from '../ingest/validate.js';
import type { Store } from '../store/store.js';
import { readUserShapes } from '../validation/user-shapes.js';
import { hideKey, listLexicons } from '../wordnet/lexicons/installed.js';
import type { AddOptions, AddResult, Finding, ValidateOptions } from './options.js';

// Adding and validating, in the library's terms and without the store's keys.

export async function add(
  store: Store,
  base: string,
  names: readonly string[],
  { shapes, ...flags }: AddOptions,
): Promise<AddResult> {
  const options = { ...fromFlagNames(flags), base, shapeFiles: shapes };
  const { lexicons, graphs, supplements, findings } = await addSources(store, names, options).catch(
    publishFindings,
  );
  return {
    lexicons: listLexicons(store)
      .filter(({ id }) => lexicons.some((added) => added.id === id))
      .map(hideKey),
    graphs: graphs.map(({ id, triples }) => ({ id, triples })),
    ...(supplements && { supplements }),
    findings: findings.map(toPublicFinding),
  };
}

export async function validate(
  store: Store,
  base: string,
  names: readonly string[],
  { shapes, select, ...flags }: ValidateOptions,
): Promise<Finding[]> {
  const findings = await validateSources(names, {
    ...fromFlagNames(flags),
    base,
    dataDir: dirname(store.file),
    select: select?.toString(),
    shapes: shapes && (await readUserShapes(shapes, base)),
  });
  return findings.map(toPublicFinding);
}

function publishFindings(error: unknown): never {
  if (!(error instanceof LemongroveError && error.details.findings)) throw error;
  const findings = (error.details.findings as StoredFinding[]).map(toPublicFinding);
  throw new LemongroveError(error.kind, error.message, { ...error.details, findings });
}
