import { iliIdOf, isLexicalKey, isOwnDeckKey } from '../../rdf/iris.js';
import { isOwn, type Key } from '../../rdf/keys.js';

/** What `partials/word` shows. */
export interface WordView {
  text: string;
  lang: string;
  href: string | null;
}

/** Where this site shows a resource, to follow `{{root}}`. Whatever the key holds, the path is local. */
export function pathOf(key: Key): string {
  if (isOwn(key)) return isLexicalKey(key) ? key : key.replace(/^[/\\]+/, '/');
  const ili = iliIdOf(key);
  return ili ? `/ili/${ili}` : `/resource?iri=${encodeURIComponent(key)}`;
}

/** A word in its language, linked to a resource if one is given. An own deck's term is not for every reader. */
export function wordView(text: string, lang: string, key?: Key): WordView {
  return { text, lang, href: key === undefined || isOwnDeckKey(key) ? null : pathOf(key) };
}

/** Adds the parameters that have a value. */
export function withQuery(path: string, parameters: Record<string, string | number | undefined>): string {
  let address = path;
  for (const name in parameters) {
    const value = parameters[name];
    if (value === undefined) continue;
    address += `${address.includes('?') ? '&' : '?'}${name}=${encodeURIComponent(value)}`;
  }
  return address;
}

/** An IRI in ASCII, as headers and sitemaps need it (RFC 3987, section 3.1). */
export function toUri(iri: string): string {
  return iri.replace(/[^!-~]+/g, encodeURIComponent);
}
