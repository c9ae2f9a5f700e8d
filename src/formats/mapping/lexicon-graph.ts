import { createHash } from 'node:crypto';
import { encodeSegment, lexiconKey } from '../../rdf/iris.js';
import { type Key, literal, typedLiteral } from '../../rdf/keys.js';
import { rdf, xsd } from '../../rdf/vocabulary.js';
import type { TripleSink } from '../../store/batch.js';
import { detach } from '../lmf/element.js';
import type { Sink } from '../reader.js';
import type { Described, LexiconRecord, Written } from '../records.js';
import { type Definitions, definedKey, type References } from './references.js';
import { literalTag, metadataPredicate, WRITTEN_PREDICATES } from './terms.js';

export type MapperSink = Pick<Sink, 'graph' | 'locate' | 'report' | 'installed'>;

/** A resource that is being described, and how the keys of its forms, definitions and the like begin. */
export interface Owner {
  key: Key;
  partPrefix: string;
}

const DECIMAL = /^[+-]?(\d+(\.\d+)?|\.\d+)$/;

/** The graph of one lexicon while it is written: its keys, and the references that must wait for the end. */
export class LexiconGraph {
  readonly key: Key;
  readonly emit: TripleSink;
  /** The tag of its literals. */
  readonly language: string;
  readonly #definitions: Definitions;
  /** Installed lexicons whose ids start like this one's, as `en-gb` does beside `en`. */
  readonly #rivalPrefixes: string[];
  readonly #waiting = new Map<string, ((key: Key) => void)[]>();
  readonly #blankPrefix: string;
  #blanks = 0;

  constructor(
    readonly lexicon: LexiconRecord,
    readonly references: References,
    readonly sink: MapperSink,
  ) {
    this.key = lexiconKey(lexicon.id);
    this.emit = sink.graph(this.key);
    this.language = literalTag(lexicon.language);
    this.#definitions = references.open(lexicon);
    this.#blankPrefix = `_:b${createHash('sha256').update(lexicon.id).digest('hex').slice(0, 8)}_`;
    const prefix = lexicon.openIds?.ownPrefix;
    const rivals = prefix ? references.installedIds.filter((id) => id.startsWith(prefix)) : [];
    this.#rivalPrefixes = rivals.map((id) => `${id}-`);
  }

  keyOf(id: string): Key {
    return `${this.key}/${encodeSegment(id)}`;
  }

  blank(): Key {
    return this.#blankPrefix + ++this.#blanks;
  }

  /** Starts a resource of this lexicon. */
  define(resource: Described & { id: string }, type: Key): Owner {
    const key = this.keyOf(resource.id);
    this.emit(key, rdf('type'), type);
    this.describe(key, resource);
    if (!this.#isSurelyOwn(resource.id)) {
      this.#definitions.ids.add(resource.id);
      this.#release(resource.id, key);
    }
    return { key, partPrefix: `${key}#` };
  }

  /** Parts added to another lexicon's resource carry this lexicon's id, so that they collide with none. */
  borrow(key: Key): Owner {
    return { key, partPrefix: `${key}#${encodeSegment(this.lexicon.id)}-` };
  }

  /** Lets an id name a form or an external resource. */
  register(id: string, key: Key): void {
    if (this.#isSurelyOwn(id)) return;
    this.#definitions.keys.set(id, key);
    this.#release(id, key);
  }

  /** Only a source of several lexicons can be asked for this later. */
  noteSenseCount(entry: Key, count: number): void {
    const { openIds } = this.lexicon;
    if (openIds && !openIds.ownPrefix && count !== 1) this.#definitions.senseCounts.set(entry, count);
  }

  /** Calls `use` with the key that an id names, as soon as that is known. */
  resolve(id: string, use: (key: Key) => void): void {
    const key = this.#isSurelyOwn(id) ? this.keyOf(id) : definedKey(this.#definitions, id);
    if (key !== undefined) use(key);
    else if (this.#waiting.has(id)) this.#waiting.get(id)?.push(use);
    else this.#waiting.set(detach(id), [use]);
  }

  link(subject: Key, predicate: Key, id: string): void {
    this.resolve(id, (key) => this.emit(subject, predicate, key));
  }

  emitIfGiven(subject: Key, predicate: Key, object: Key | undefined): void {
    if (object !== undefined) this.emit(subject, predicate, object);
  }

  describe(key: Key, { meta, written, line }: Described): void {
    if (line !== undefined) this.sink.locate(key, line);
    for (const name in meta) {
      const value = meta[name] as string;
      const isScore = name === 'confidenceScore' && DECIMAL.test(value);
      this.emit(key, metadataPredicate(name), isScore ? typedLiteral(value, xsd('decimal')) : literal(value));
    }
    if (written === undefined) return;
    for (const [name, value] of Object.entries(written)) {
      this.emit(key, WRITTEN_PREDICATES[name as keyof Written], literal(value));
    }
  }

  /** Called when the whole source is read. An id that nothing defines stays here, for validation to find. */
  finish(): void {
    if (this.#waiting.size === 0) return;
    const lexicons = this.references.searchOrder(this.lexicon);
    for (const [id, uses] of this.#waiting) {
      const key = this.references.find(id, lexicons) ?? this.keyOf(id);
      for (const use of uses) use(key);
    }
    this.#waiting.clear();
  }

  #release(id: string, key: Key): void {
    for (const use of this.#waiting.get(id) ?? []) use(key);
    this.#waiting.delete(id);
  }

  #isSurelyOwn(id: string): boolean {
    const { openIds } = this.lexicon;
    if (openIds === undefined) return true;
    if (openIds.ownPrefix === undefined || !id.startsWith(openIds.ownPrefix)) return false;
    return !this.#rivalPrefixes.some((prefix) => id.startsWith(prefix));
  }
}
