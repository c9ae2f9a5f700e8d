import { datatypeOf, isLiteral, isOwn, type Key, languageOf, type Triple, textOf, toIri } from '../keys.js';
import { rdf, xsd } from '../vocabulary.js';
import { CONTEXT_TERMS, JSON_LD_CONTEXT, type TermKind } from './json-ld-context.js';
import { type OutlineNode, type OutlineValue, outline } from './outline.js';
import { looksPrefixed, splitIri } from './prefixes.js';

export type NodeObject = Record<string, unknown>;

/**
 * Writes node objects that are compact under our context. The jsonld library's compaction needs the whole
 * graph at once and is far slower; the tests have it read everything that is written here.
 */
export class JsonLdWriter {
  /** The prefixes and terms of what has been written so far. */
  readonly usedTerms: Set<string> = new Set();
  #compact = true;

  constructor(private readonly base: string) {}

  /** `shared` holds the blank nodes that other calls mention too. */
  write(triples: readonly Triple[], shared?: ReadonlySet<Key>): NodeObject[] {
    // JSON-LD cannot quote an IRI such as <xsd:string>, so where one occurs the context is switched off.
    this.#compact = !triples.some((triple) => triple.some(looksPrefixed));
    const nodes = outline(triples, { nestNamed: true, shared }).map((node) => this.#node(node));
    return this.#compact ? nodes : nodes.map((node) => ({ '@context': null, ...node }));
  }

  #node({ key, anonymous, properties }: OutlineNode): NodeObject {
    const node: NodeObject = anonymous ? {} : { '@id': this.#iri(key) };
    for (const [predicate, values] of properties) {
      if (predicate === rdf('type') && !(values as Key[]).some(isLiteral)) {
        node['@type'] = unwrap((values as Key[]).map((type) => this.#name(type, ['class'])[0]));
        continue;
      }
      const list = values.length === 1 && Array.isArray(values[0]) ? values[0] : undefined;
      const [name, kind] = this.#name(predicate, list ? ['list'] : ['text', 'link', 'links']);
      const isLink = kind !== undefined && kind !== 'text';
      const written = (kind === 'list' && list ? list : values).map((value) => this.#value(value, isLink));
      node[name] = kind === 'list' || kind === 'links' ? written : unwrap(written);
    }
    return node;
  }

  /** `isLink` says that a bare string would be read as an IRI. */
  #value(value: OutlineValue, isLink: boolean): unknown {
    if (Array.isArray(value)) return { '@list': value.map((member) => this.#value(member, isLink)) };
    if (typeof value !== 'string') return this.#node(value);
    if (!isLiteral(value)) return isLink ? this.#iri(value) : { '@id': this.#iri(value) };
    const [text, language, datatype] = [textOf(value), languageOf(value), datatypeOf(value)];
    if (language) return { '@value': text, '@language': language };
    if (datatype === xsd('string')) return isLink ? { '@value': text } : text;
    if (datatype === xsd('integer') && /^(0|-?[1-9]\d{0,8})$/.test(text)) return Number(text);
    if (datatype === xsd('boolean') && /^(true|false)$/.test(text)) return text === 'true';
    return { '@value': text, '@type': this.#iri(datatype) };
  }

  /** The context's term for an IRI, if it is of a kind that fits; otherwise the IRI. */
  #name(key: Key, fitting: readonly TermKind[]): [name: string, kind?: TermKind] {
    const term = this.#compact ? CONTEXT_TERMS.get(key) : undefined;
    if (!term || !fitting.includes(term.kind)) return [this.#iri(key)];
    this.usedTerms.add(term.prefix).add(term.name);
    return [term.name, term.kind];
  }

  #iri(key: Key): string {
    const name = this.#compact && !isOwn(key) ? splitIri(key) : undefined;
    if (!name) return toIri(key, this.base);
    this.usedTerms.add(name[0]);
    return name.join(':');
  }
}

function unwrap(values: unknown[]): unknown {
  return values.length === 1 ? values[0] : values;
}

const CONTEXT_ENTRIES = Object.entries(JSON_LD_CONTEXT);

/** A document with the part of the context that it uses inline. The first subject stands at its top. */
export function writeJsonLd(triples: readonly Triple[], base: string): string {
  const writer = new JsonLdWriter(base);
  const nodes = writer.write(triples);
  const context = Object.fromEntries(CONTEXT_ENTRIES.filter(([name]) => writer.usedTerms.has(name)));
  const body = nodes.length === 1 ? nodes[0] : { '@graph': nodes };
  return `${JSON.stringify({ '@context': context, ...body }, null, 2)}\n`;
}
