import { type ExportOptions, streamExport } from '../../src/export/stream.js';
import { readRdf } from '../../src/formats/rdf/reader.js';
import type { ReadOptions } from '../../src/formats/reader.js';
import { toReadOptions } from '../../src/ingest/options.js';
import type { Key, Triple } from '../../src/rdf/keys.js';
import { declarePrefixes } from '../../src/rdf/serialisers/turtle.js';
import type { Store } from '../../src/store/store.js';
import { transact } from '../../src/store/transaction.js';
import type { Finding } from '../../src/validation/finding.js';
import { scratchFile } from './files.js';
import { BASE, openStore } from './stores.js';

/** Turtle with the usual prefixes, and `:` for another publisher's, all declared on its first line. */
export const withPrefixes = (text: string) =>
  `${declarePrefixes().replaceAll('\n', ' ')}@prefix : <http://dict.example/> . ${text}`;

/** Reads RDF into a store on this thread, unvalidated and with nothing derived. */
export async function loadRdf(
  content: string | Buffer,
  {
    name = 'dict.ttl',
    store = openStore(),
    ...options
  }: Partial<ReadOptions> & { name?: string; store?: Store } = {},
) {
  const graphs = new Map<Key, { owner: Key | undefined; triples: Triple[] }>();
  const findings: Finding[] = [];
  let wasStreamed = true;
  await readRdf({ path: scratchFile(name, content), name }, toReadOptions({ base: BASE, ...options }), {
    record: () => {},
    graph(graph, owner) {
      const triples: Triple[] = [];
      graphs.set(graph, { owner, triples });
      return (...triple) => triples.push(triple);
    },
    restart() {
      wasStreamed = false;
      findings.length = 0;
      graphs.clear();
    },
    report: (finding) => findings.push(finding),
    locate: () => {},
    progress: () => {},
    installed: store,
  });
  await transact(store, (transaction) => {
    for (const [graph, { owner, triples }] of graphs) {
      transaction.clearGraph(graph);
      transaction.createGraph(graph, owner);
      transaction.add(graph, triples);
    }
  });
  return { store, findings, wasStreamed, codes: findings.map(({ code }) => code).sort() };
}

export async function exportText(store: Store, specifiers: string | string[], options: ExportOptions) {
  let text = '';
  for await (const chunk of streamExport(store, [specifiers].flat(), { base: BASE, ...options }))
    text += chunk;
  return text;
}
