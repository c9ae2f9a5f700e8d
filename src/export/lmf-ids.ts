import { createHash } from 'node:crypto';
import { escapeIdPart, mintLexiconId } from '../formats/ids.js';
import { idOf, parseKey, resourceKey } from '../rdf/iris.js';
import { type Key, literal } from '../rdf/keys.js';
import { dct, lg, rdf, rdfs } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';
import type { InstalledLexicon } from '../wordnet/lexicons.js';
import type { Losses } from './lmf-losses.js';

// XML 1.0, section 2.3.
const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const XML_NAME = new RegExp(`^[${NAME_START}][\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F\\u2040-]*$`, 'u');

export function lexiconXmlId(id: string): string {
  return XML_NAME.test(id) ? id : mintLexiconId(id);
}

/** Names the resources of one lexicon of a document, and whatever they refer to, by ids that a DTD accepts. */
export class XmlIds {
  constructor(
    private readonly store: Store,
    private readonly document: readonly InstalledLexicon[],
    private readonly lexicon: InstalledLexicon,
    private readonly losses: Losses,
  ) {}

  /** The id for the element that describes a resource. */
  declare(key: Key): string {
    const id = this.#name(key, this.#parse(key)?.lexicon ?? this.lexicon.id);
    if (id === idOf(key)) return id;
    const reason = this.#parse(key) ? 'are not legal XML ids, or not unique in the file,' : 'are IRIs';
    this.losses.note(
      `ids that ${reason} were replaced, and are kept in dc:identifier where it is free`,
      idOf(key),
    );
    return id;
  }

  /** The id for a reference. Undefined for another publisher's resource that the document does not hold. */
  refer(key: Key): string | undefined {
    const lexicon = this.#parse(key)?.lexicon;
    if (lexicon === undefined) {
      const home = [this.lexicon, ...this.document].find((candidate) => this.#describes(candidate.key, key));
      return home && this.#name(key, home.id);
    }
    if (!this.document.some(({ id }) => id === lexicon) && !this.#isDeclaredExternal(key)) {
      this.losses.note(
        `it refers to ${lexicon}, so the file is valid only if both are exported to it`,
        idOf(key),
      );
    }
    return this.#name(key, lexicon);
  }

  /** A list of references, as it is spaced. */
  referAll(keys: string | undefined): string | undefined {
    const ids = keys?.replace(/[^ \t\n\r]+/g, (key) => this.refer(key) ?? this.leaveOut(key) ?? '');
    return ids?.trim() ? ids : undefined;
  }

  leaveOut(key: Key): undefined {
    this.losses.note('links to resources that the file does not hold were left out', key);
  }

  #parse(key: Key): { lexicon: string; id: string | undefined } | undefined {
    return key.includes('#') ? undefined : parseKey(key);
  }

  #name(key: Key, lexicon: string): string {
    const id = this.#parse(key)?.id;
    if (id !== undefined && XML_NAME.test(id) && this.#mayKeep(id, lexicon)) return id;
    const ending = id ?? key.split(/[/#:]/).findLast(Boolean) ?? '';
    const hash = createHash('sha256').update(key).digest('hex').slice(0, 10);
    return `${lexiconXmlId(lexicon)}-${escapeIdPart(ending)}-${hash}`;
  }

  /** Of the lexicons that share an id, the one whose own id starts it keeps it, or else the first. */
  #mayKeep(id: string, lexicon: string): boolean {
    if (this.document.some((other) => other.id === id)) return false;
    if (this.document.length === 1) return true;
    const claim = (other: InstalledLexicon): number => (id.startsWith(`${other.id}-`) ? other.id.length : 0);
    const claimants = this.document.toSorted((a, b) => claim(b) - claim(a));
    const place = claimants.findIndex((other) => other.id === lexicon);
    return !claimants.slice(0, Math.max(place, 0)).some((other) => this.#hasId(other, id));
  }

  #hasId({ id: lexicon, key: graph }: InstalledLexicon, id: string): boolean {
    if (this.#describes(graph, resourceKey(lexicon, id))) return true;
    return this.store.subjects(dct('identifier'), literal(id), graph).some((key) => key.includes('form-'));
  }

  #describes(graph: Key, key: Key): boolean {
    return [rdf('type'), rdfs('label')].some((predicate) => this.store.object(key, predicate, graph));
  }

  #isDeclaredExternal(key: Key): boolean {
    return ['externalSynset', 'externalSense', 'externalEntry'].some(
      (name) => this.store.subjects(lg(name), key, this.lexicon.key).length > 0,
    );
  }
}
