/** The formats of results by their short names, in the order of preference for each form of query. */
export const TABLE_FORMATS = {
  json: 'application/sparql-results+json',
  xml: 'application/sparql-results+xml',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
} as const;

export const GRAPH_FORMATS = {
  ttl: 'text/turtle',
  jsonld: 'application/ld+json',
  nt: 'application/n-triples',
  rdf: 'application/rdf+xml',
} as const;

export type TableFormat = keyof typeof TABLE_FORMATS;
export type GraphFormat = keyof typeof GRAPH_FORMATS;
export type Format = TableFormat | GraphFormat;

/** What each name that a user may give stands for, whether the result turns out a table or a graph. */
export const FORMAT_NAMES: ReadonlyMap<string, Format[]> = new Map<string, Format[]>([
  ['json', ['json', 'jsonld']],
  ['xml', ['xml', 'rdf']],
  ['csv', ['csv']],
  ['tsv', ['tsv']],
  ['turtle', ['ttl']],
  ['ttl', ['ttl']],
  ['jsonld', ['jsonld']],
  ['ntriples', ['nt']],
  ['nt', ['nt']],
  ['rdf', ['rdf']],
]);

export function isTableFormat(format: Format): format is TableFormat {
  return format in TABLE_FORMATS;
}

export function isGraphFormat(format: Format): format is GraphFormat {
  return format in GRAPH_FORMATS;
}
