import { idOf } from '../../rdf/iris.js';
import { isLiteral, type Key, languageOf, textOf, toIri } from '../../rdf/keys.js';
import { canonicalLanguage } from '../../rdf/languages.js';
import { localName } from '../../rdf/local-name.js';
import { PREFIXES, rdf, wn } from '../../rdf/vocabulary.js';
import type { Lexicon, Metadata, TaggedText } from '../results.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';
import type { Repository } from './repository.js';

const WN_METADATA = new Set(['status', 'note', 'confidenceScore'].map(wn));

/** What words, senses and synsets share. Each reads the store when it is first asked, and keeps the answer. */
export abstract class Resource {
  /** @internal */
  readonly key: Key;
  // Private, so that copying or deeply comparing a resource does not walk the whole store.
  readonly #repository: Repository;
  readonly #graph: LexiconGraph;
  #id: string | undefined;

  /** @internal */
  constructor(repository: Repository, graph: LexiconGraph, key: Key) {
    this.#repository = repository;
    this.#graph = graph;
    this.key = key;
  }

  /** @internal */
  get repository(): Repository {
    return this.#repository;
  }

  /** @internal */
  get graph(): LexiconGraph {
    return this.#graph;
  }

  /** Its id in its source, or its IRI where that is another publisher's. */
  get id(): string {
    this.#id ??= idOf(this.key);
    return this.#id;
  }

  get iri(): string {
    return toIri(this.key, this.repository.base);
  }

  get lexicon(): Lexicon {
    return this.graph.lexicon;
  }

  /** Use this and not `===`: one resource may be read into more than one object. */
  equals(other: Resource): boolean {
    return this.key === other.key && this.lexicon.key === other.lexicon.key;
  }

  metadata(): Metadata {
    return this.metadataOf(this.key);
  }

  toString(): string {
    return this.id;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name}(${this.id})`;
  }

  /** @internal */
  protected metadataOf(node: Key): Metadata {
    const facts = this.graph
      .facts(node)
      .filter(([predicate]) => predicate.startsWith(PREFIXES.dct) || WN_METADATA.has(predicate));
    return Object.fromEntries(
      facts.map(([predicate, value]) => [localName(predicate), this.#valueOfKey(value)]),
    );
  }

  /** @internal */
  protected value(predicate: Key, node: Key = this.key): string | null {
    const value = this.graph.object(node, predicate);
    return value === undefined ? null : this.#valueOfKey(value);
  }

  /** @internal */
  protected texts(predicate: Key): TaggedText[] {
    return this.graph.parts(this.key, predicate, rdf('value')).map((part) => this.toText(part[1]));
  }

  /** @internal */
  toText(literal: Key): TaggedText {
    const tag = languageOf(literal);
    const own = this.lexicon.language;
    const lang = tag === '' || tag === own.toLowerCase() ? own : (canonicalLanguage(tag) ?? tag);
    return { text: textOf(literal), lang };
  }

  #valueOfKey(key: Key): string {
    return isLiteral(key) ? textOf(key) : toIri(key, this.repository.base);
  }
}

/** @internal Each resource once, where it first comes. */
export function distinctResources<Item extends Resource>(items: readonly Item[]): Item[] {
  if (items.length < 2 || new Set(items.map(({ key }) => key)).size === items.length) return [...items];
  const seen = new Map<Key, Item[]>();
  return items.filter((item) => {
    const namesakes = seen.get(item.key) ?? [];
    if (namesakes.some((other) => other.equals(item))) return false;
    seen.set(item.key, [...namesakes, item]);
    return true;
  });
}
