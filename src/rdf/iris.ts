import { LemongroveError } from '../base/errors.js';
import type { Key } from './keys.js';
import { unescapeIri } from './local-name.js';
import { PREFIXES } from './vocabulary.js';

// RFC 3987 ipchar. Of ucschar only letters, marks and digits stay, so that nothing invisible does.
const NOT_IN_SEGMENT = /[^\p{L}\p{M}\p{N}\-._~!$&'()*+,;=:@]|\p{Default_Ignorable_Code_Point}/gu;
const NOT_IN_ASCII_SEGMENT = /[^A-Za-z0-9\-._~!$&'()*+,;=:@]/gu;
const PLAIN = /^[\w-][\w.-]*$/;

/** An id as a path segment; `decodeURIComponent` reverses it. */
export function encodeSegment(id: string): string {
  if (PLAIN.test(id)) return id;
  // Clients drop these segments before sending a request, however they are escaped.
  if (/^\.{0,2}$/.test(id))
    throw new LemongroveError('data', `"${id}" cannot be an id: no IRI can end in it.`);
  if (/\p{Surrogate}/u.test(id))
    throw new LemongroveError('data', `${JSON.stringify(id)} cannot be an id: it holds half a character.`);
  return id.replace(id === id.normalize('NFC') ? NOT_IN_SEGMENT : NOT_IN_ASCII_SEGMENT, encodeURIComponent);
}

/** A lexicon, and its named graph. */
export function lexiconKey(lexicon: string): Key {
  return `/id/${encodeSegment(lexicon)}`;
}

/** An entry, sense, synset or anything else that has an id in its source. */
export function resourceKey(lexicon: string, id: string): Key {
  return `/id/${encodeSegment(lexicon)}/${encodeSegment(id)}`;
}

export function graphKey(name: string): Key {
  return `/graph/${encodeSegment(name)}`;
}

export function deckKey(id: string): Key {
  return `/deck/${encodeSegment(id)}`;
}

/** A learner's own deck, which is in no graph of the store. */
export function ownDeckKey(id: string): Key {
  return `/my/decks/${id}`;
}

export function isOwnDeckKey(key: Key): boolean {
  return key.startsWith('/my/decks/');
}

/** Whether a key is that of one of our lexicons, or of anything in one. */
export function isLexicalKey(key: Key): boolean {
  return key.startsWith('/id/');
}

export function isLexiconKey(key: Key): boolean {
  return /^\/id\/[^/#]+$/.test(key);
}

export function isGraphKey(key: Key): boolean {
  return key.startsWith('/graph/');
}

/** Whether a graph holds what a language teaches. */
export function isVocabularyKey(key: Key): boolean {
  return isGraphKey(key) && graphNameOf(key).startsWith('vocabulary@');
}

export function isDeckKey(key: Key): boolean {
  return key.startsWith('/deck/');
}

/** The reverse of `graphKey`. */
export function graphNameOf(key: Key): string {
  return decodeURIComponent(key.slice('/graph/'.length));
}

/** One of our keys without the lexicon that it lies in, still escaped. Any other key stays whole. */
export function withinLexicon(key: Key): string {
  return key.replace(/^\/id\/[^/]+\//, '');
}

/** The lexicon id and source id in one of our `/id/…` keys, ignoring any fragment. */
export function parseKey(key: Key): { lexicon: string; id: string | undefined } | undefined {
  const [, lexicon, id] = /^\/id\/([^/#]+)(?:\/([^/#]+))?(?:#|$)/.exec(key) ?? [];
  if (lexicon === undefined) return undefined;
  // A source may spell one of our IRIs with a stray `%`, which then stands for itself.
  return { lexicon: unescapeIri(lexicon), id: id && unescapeIri(id) };
}

/** What a resource is called: its source id, or its IRI when that is another publisher's. */
export function idOf(key: Key): string {
  const parsed = parseKey(key);
  return parsed ? (parsed.id ?? parsed.lexicon) : key;
}

/** A quick `idOf` for a lexicon's ids that begin with `start` and are plain ASCII names. Others give undefined. */
export function plainIdReader(lexicon: Key, start: string): (key: Key) => string | undefined {
  const prefix = `${lexicon}/${start}`;
  return (key) => {
    const id = key.startsWith(prefix) ? key.slice(lexicon.length + 1) : '';
    return /^[A-Za-z_][\w.-]*$/.test(id) ? id : undefined;
  };
}

export function isIliId(id: string): boolean {
  return /^i[1-9]\d*$/.test(id);
}

/** The Interlingual Index's own IRI for an id such as `i46360`. */
export function iliKey(id: string): Key {
  return PREFIXES.ili + id;
}

export function iliIdOf(key: Key): string | undefined {
  const id = key.startsWith(PREFIXES.ili) ? key.slice(PREFIXES.ili.length) : '';
  return isIliId(id) ? id : undefined;
}

/** Whether text can be written as an IRI in every RDF syntax. */
export function isAbsoluteIri(text: string): boolean {
  return /^[A-Za-z][A-Za-z0-9+.-]*:[^\p{Cc} <>"{}|\\^`]*$/u.test(text);
}
