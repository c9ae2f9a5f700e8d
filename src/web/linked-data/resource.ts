import { hash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LemongroveError } from '../../base/errors.js';
import type { Translator } from '../../base/messages/translator.js';
import { type Key, type Triple, toIri } from '../../rdf/keys.js';
import { serialise } from '../../rdf/serialisers/serialise.js';
import type { WebContext } from '../context.js';
import { HttpError } from '../http/problems.js';
import { pathOf, toUri, withQuery } from '../pages/links.js';
import { labelLanguage, type ResourcePage } from '../pages/pages.js';
import {
  acceptedRepresentations,
  matchesEntityTag,
  preferredLanguages,
  REPRESENTATIONS,
  type Representation,
} from './negotiation.js';
import { type Paging, pagerView, pagingTriples } from './paging.js';
import { parseOptional, resourceQuery } from './query.js';

/** Anything with an IRI. Only the function for the chosen representation is called. */
export interface WebResource {
  key: Key;
  /** Where it is served, if that is not the path of its key. */
  path?: string;
  paging?: Paging | undefined;
  /** The query in `templates/queries` that its page offers; by default, one for its statements. */
  query?: 'statements' | 'uses' | 'graph' | 'concept' | 'lexicons' | 'classes';
  triples(): readonly Triple[];
  json(): unknown;
  /** `languages` are the reader's, best first, in lower case. */
  page(languages: readonly string[], t: Translator): ResourcePage;
}

/** The options of a route that answers with `sendResource`. */
export const RESOURCE_ROUTE = { schema: { hide: true } } as const;

const LONGEST_REPEATED_ADDRESS = 400;

/** Answers in the best representation. Call it inside `store.snapshot`, so that its parts agree. */
export function sendResource(
  context: WebContext,
  request: FastifyRequest,
  reply: FastifyReply,
  resource: WebResource,
): FastifyReply {
  const { format, lang } = parseOptional(resourceQuery, request.query);
  const candidates = format
    ? REPRESENTATIONS.filter((candidate) => candidate.format === format)
    : acceptedRepresentations(request.headers.accept);
  const page = (): string => {
    const t = context.pages.translator(request);
    return writePage(context, resource, resource.page(readerLanguages(context, request, lang), t), t);
  };
  const [chosen, body] = writeFirst(candidates, (candidate) =>
    candidate.format === 'html' ? page() : writeData(context, resource, candidate.mediaType),
  );
  reply.headers(linkHeaders(context.base, resource, chosen));
  reply.header('vary', 'Accept, Accept-Encoding');
  if (chosen.format === 'html') labelLanguage(reply, context.pages.translator(request));
  return sendIfChanged(request, reply, chosen.mediaType, body);
}

/** The languages in which to show data, best first: `?lang=`, and then the visitor's. */
export function readerLanguages(
  { pages }: WebContext,
  request: FastifyRequest,
  lang?: string,
): readonly string[] {
  const spoken = pages.languages.spoken(request);
  return lang ? preferredLanguages(spoken.join(), lang) : spoken;
}

/** Sends a body with its entity tag, or a 304 to a client that has it. */
export function sendIfChanged(
  request: FastifyRequest,
  reply: FastifyReply,
  mediaType: string,
  body: string,
): FastifyReply {
  const bytes = Buffer.from(body);
  // Weak, because the same tag stands for the compressed bytes too.
  const etag = `W/"${hash('sha1', bytes, 'base64url')}"`;
  reply.header('etag', etag).header('cache-control', 'no-cache');
  if (matchesEntityTag(request.headers['if-none-match'], etag)) return reply.code(304).send();
  return reply.type(`${mediaType}; charset=utf-8`).send(bytes);
}

/** RDF/XML cannot hold every graph, and then gives way to the client's next choice. */
function writeFirst(
  candidates: readonly Representation[],
  writeAs: (candidate: Representation) => string,
): [Representation, string] {
  let refusal: string | undefined;
  for (const candidate of candidates) {
    try {
      return [candidate, writeAs(candidate)];
    } catch (error) {
      if (!(error instanceof LemongroveError && error.details.inexpressible)) throw error;
      refusal = error.message;
    }
  }
  const available = REPRESENTATIONS.map(({ mediaType }) => mediaType);
  throw new HttpError(406, refusal ?? `The Accept header allows none of ${available.join(', ')}.`, {
    available,
  });
}

function writeData(
  { base }: WebContext,
  resource: WebResource,
  mediaType: Exclude<Representation['mediaType'], 'text/html'>,
): string {
  if (mediaType === 'application/json') return JSON.stringify(resource.json());
  const links = resource.paging ? pagingTriples(servedAt(resource), resource.paging) : [];
  return serialise(resource.triples().concat(links), mediaType, base);
}

function writePage(context: WebContext, resource: WebResource, view: ResourcePage, t: Translator): string {
  return context.pages.render(t, view.template, view, {
    resource: resourceView(context, resource, view),
    pager: resource.paging && pagerView(servedAt(resource), resource.paging),
  });
}

function servedAt({ key, path }: WebResource): string {
  return path ?? pathOf(key);
}

/** The path of any representation, but for the name of the format at its end. */
function formatPath(resource: WebResource): string {
  const page = resource.paging?.page;
  return withQuery(servedAt(resource), { page: page === 1 ? undefined : page, format: '' });
}

/** What the layout and `partials/resource-tools` show. */
function resourceView({ base, pages }: WebContext, resource: WebResource, { id }: ResourcePage): object {
  const iri = toIri(resource.key, base);
  const query = pages.renderFragment(`queries/${resource.query ?? 'statements'}`, { iri, id });
  return {
    iri,
    formatPath: formatPath(resource),
    queryPath: withQuery('/sparql', { query }),
  };
}

function linkHeaders(base: string, resource: WebResource, chosen: Representation): Record<string, string> {
  const address = (path: string): string => toUri(base + path);
  const absolute = address(formatPath(resource));
  // Proxies refuse headers that outgrow their buffer, often 4 KiB, so a long address is not repeated.
  const start = absolute.length > LONGEST_REPEATED_ADDRESS ? absolute.slice(absolute.indexOf('?')) : absolute;
  if (start.length > LONGEST_REPEATED_ADDRESS) return {};
  const links = REPRESENTATIONS.filter((other) => other !== chosen).map(
    ({ format, mediaType }) => `<${start}${format}>; rel="alternate"; type="${mediaType}"`,
  );
  const pager = resource.paging && pagerView(servedAt(resource), resource.paging);
  if (pager?.previous) links.push(`<${address(pager.previous)}>; rel="prev"`);
  if (pager?.next) links.push(`<${address(pager.next)}>; rel="next"`);
  return { link: links.join(', '), 'content-location': start + chosen.format };
}
