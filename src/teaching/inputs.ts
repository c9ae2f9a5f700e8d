import type { Key } from '../rdf/keys.js';
import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';

export interface Inputs {
  /** The graphs that something is derived from. */
  sources: readonly Key[];
  /** The starter's edition, if it has a say in it. */
  starter?: number | false;
  /** Stands for whatever else it rests on. */
  fingerprint?: string;
}

/** Whether what is derived under `name` must be made again. It notes the inputs, so the caller must then do so. */
export function hasNewInputs(
  transaction: Transaction,
  name: string,
  inputs: Inputs,
  changed: readonly Key[],
): boolean {
  const [row, now] = [`inputs of ${name}`, JSON.stringify(inputs)];
  if (transaction.store.meta(row) === now) return inputs.sources.some((key) => changed.includes(key));
  transaction.setMeta(row, now);
  return true;
}

/** The graphs that were noted when what is under `name` was last derived. */
export function readSources(store: Store, name: string): readonly Key[] {
  const noted = store.meta(`inputs of ${name}`);
  return noted ? (JSON.parse(String(noted)) as Inputs).sources : [];
}

/** Makes `hasNewInputs` say yes the next time. */
export function forgetInputs(transaction: Transaction, name: string): void {
  transaction.setMeta(`inputs of ${name}`, '');
}
