import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyReply } from 'fastify';
import { isRefusal } from '../../base/errors.js';
import { message, messageOf } from '../../base/messages/phrase.js';
import {
  datatypeOf,
  isBlank,
  isLiteral,
  isOwn,
  type Key,
  languageOf,
  relativeIri,
  textOf,
} from '../../rdf/keys.js';
import { abbreviate, PREFIXES, xsd } from '../../rdf/vocabulary.js';
import { listExamples } from '../../sparql/examples.js';
import type { QueryRequest } from '../../sparql/pool/messages.js';
import type { Preview } from '../../sparql/results/answer.js';
import type { Store } from '../../store/store.js';
import type { App, WebContext } from '../context.js';
import { messageOr } from '../languages/names.js';
import { pathOf, withQuery } from '../pages/links.js';

const ROWS_SHOWN = 500;

const DOWNLOADS = {
  table: { json: 'JSON', xml: 'XML', csv: 'CSV', tsv: 'TSV' },
  graph: { ttl: 'Turtle', jsonld: 'JSON-LD', nt: 'N-Triples', rdf: 'RDF/XML' },
};

export function addEditorAssets(app: App): void {
  const root = dirname(createRequire(import.meta.url).resolve('@zazuko/yasgui'));
  app.register(fastifyStatic, { prefix: '/yasgui/', root, decorateReply: false, maxAge: '1d' });
}

/** The editor, with the first rows of the query's result. It is a plain form, which the page's script improves. */
export async function sendEditor(
  { pages, store, settings }: WebContext,
  reply: FastifyReply,
  request: QueryRequest | undefined,
  run: (request: QueryRequest, rows: number) => Promise<Preview>,
): Promise<FastifyReply> {
  const examples = listExamples();
  const query = request?.query ?? examples[0]?.query;
  let outcome = {};
  try {
    if (request) outcome = { result: resultView(await run(request, ROWS_SHOWN), request) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    reply.code(error.kind === 'unavailable' ? 503 : 400);
    outcome = { refusal: { text: messageOf(error) ?? error.message, isEnglish: !messageOf(error) } };
  }
  return pages.send(reply, 'sparql/editor', {
    title: message('layout.section.sparql'),
    summary: message('sparql.summary'),
    section: 'sparql',
    styles: ['sparql'],
    scripts: ['sparql'],
    query,
    graphs: datasetFields(request),
    examples: examples.map((it) => ({
      name: messageOr(`sparql.example.${it.id}`, it.title),
      path: withQuery('/sparql', { query: it.query }),
      current: it.query === query,
    })),
    prefixes: JSON.stringify(PREFIXES),
    terms: termsInUse(store).join(' '),
    seconds: settings.sparqlTimeout,
    mostRows: settings.sparqlMaxRows,
    ...outcome,
  });
}

function datasetFields(request: QueryRequest | undefined): { name: string; value: string }[] {
  return [
    ...(request?.dataset?.default ?? []).map((value) => ({ name: 'default-graph-uri', value })),
    ...(request?.dataset?.named ?? []).map((value) => ({ name: 'named-graph-uri', value })),
  ];
}

/** The properties and classes that the editor completes. */
function termsInUse(store: Store): string[] {
  const iris = store
    .graphs()
    .flatMap(({ key }) => [...store.predicateCounts(key).keys(), ...store.classCounts(key).keys()]);
  return [...new Set(iris)]
    .filter((iri) => abbreviate(iri) !== iri)
    .map(abbreviate)
    .sort();
}

function resultView({ form, columns, rows, isCut }: Preview, request: QueryRequest): object {
  const isGraph = form === 'construct' || form === 'describe';
  const size = message(isGraph ? 'count.triples' : 'count.rows', { count: rows.length });
  const parameters = new URLSearchParams({ query: request.query });
  for (const { name, value } of datasetFields(request)) parameters.append(name, value);
  return {
    heading: form === 'ask' ? message('sparql.answer') : isCut ? message('sparql.cut', { size }) : size,
    columns: form === 'select' ? columns : columns.map((column) => message(`sparql.column.${column}`)),
    rows: rows.map((row) => ({ cells: row.map(cellView) })),
    downloads: Object.entries(DOWNLOADS[isGraph ? 'graph' : 'table']).map(([format, name]) => ({
      name,
      path: `/sparql?${parameters}&format=${format}`,
    })),
  };
}

function cellView(key: Key | null): { text: string; path: string | null; lang: string; note: string } {
  if (key === null || isBlank(key)) return { text: key ?? '', path: null, lang: '', note: '' };
  if (!isLiteral(key))
    return { text: isOwn(key) ? relativeIri(key) : abbreviate(key), path: pathOf(key), lang: '', note: '' };
  const [lang, datatype] = [languageOf(key), datatypeOf(key)];
  const isEvident = lang !== '' || ['string', 'integer', 'boolean'].map(xsd).includes(datatype);
  return { text: textOf(key), path: null, lang, note: isEvident ? lang : abbreviate(datatype) };
}
