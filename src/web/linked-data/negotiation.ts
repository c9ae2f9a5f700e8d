import { LRUCache } from 'lru-cache';
import Negotiator from 'negotiator';
import { canonicalLanguage } from '../../rdf/languages.js';

/** In the server's order of preference, which decides what a wildcard gets. */
export const REPRESENTATIONS = [
  { format: 'ttl', mediaType: 'text/turtle', name: 'Turtle' },
  { format: 'jsonld', mediaType: 'application/ld+json', name: 'JSON-LD' },
  { format: 'nt', mediaType: 'application/n-triples', name: 'N-Triples' },
  { format: 'rdf', mediaType: 'application/rdf+xml', name: 'RDF/XML' },
  { format: 'json', mediaType: 'application/json', name: 'JSON' },
  { format: 'html', mediaType: 'text/html', name: 'HTML' },
] as const;

export type Representation = (typeof REPRESENTATIONS)[number];

const MEDIA_TYPES = REPRESENTATIONS.map(({ mediaType }) => mediaType);
const PARAMETER = /;\s*([^\s;,=]+)\s*=\s*(?:"(?:[^"\\]|\\.)*"|[^;,]*)/g;
const LONGEST_HEADER = 4096;
const rankings = new LRUCache<string, Representation[]>({ max: 100 });

/** The available types that an `Accept` header allows, best first (RFC 9110, section 12.5.1). */
export function acceptedTypes(header: string | undefined, available: string[]): string[] {
  const accept = keepOnlyWeights(header?.trim().slice(0, LONGEST_HEADER) || '*/*');
  return new Negotiator({ headers: { accept } }).mediaTypes(available);
}

/** The same for a resource. Clients send few different headers, so the answers are remembered. */
export function acceptedRepresentations(header = ''): readonly Representation[] {
  const accept = header.slice(0, LONGEST_HEADER);
  let ranking = rankings.get(accept);
  if (!ranking) {
    ranking = acceptedTypes(accept, MEDIA_TYPES).flatMap((type) =>
      REPRESENTATIONS.filter(({ mediaType }) => mediaType === type),
    );
    rankings.set(accept, ranking);
  }
  return ranking;
}

/** Each type comes in one form here, so a `profile` or `charset` must not prevent a match. */
function keepOnlyWeights(accept: string): string {
  return accept.replace(PARAMETER, (parameter, name: string) => (/^q$/i.test(name) ? parameter : ''));
}

/** The reader's languages, best first: `?lang=`, then `Accept-Language`, then English. */
export function preferredLanguages(header: string | undefined, chosen?: string): string[] {
  const accepted = header
    ? new Negotiator({ headers: { 'accept-language': header.slice(0, LONGEST_HEADER) } }).languages()
    : [];
  const tags = [...(chosen ? [chosen] : []), ...accepted.slice(0, 10)]
    .flatMap((tag) => canonicalLanguage(tag)?.toLowerCase() ?? [])
    // RFC 4647 lookup: a reader of pt-BR is also served by pt.
    .flatMap((tag) => [tag, tag.replace(/-.*/, '')]);
  return [...new Set([...tags, 'en'])];
}

/** The weak comparison that `If-None-Match` calls for (RFC 9110, section 13.1.2). */
export function matchesEntityTag(ifNoneMatch: string | undefined, entityTag: string): boolean {
  if (ifNoneMatch === undefined) return false;
  const opaque = (tag: string): string => tag.trim().replace(/^W\//, '');
  return ifNoneMatch.split(',').some((tag) => ['*', opaque(entityTag)].includes(opaque(tag)));
}
