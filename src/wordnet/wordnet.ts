import { LemongroveError } from '../errors.js';
import { DEFAULT_BASE, type Key } from '../rdf/keys.js';
import type { Store } from '../store/store.js';
import { Catalog } from './catalog.js';
import type { InstalledLexicon, LexiconFilter } from './lexicons.js';
import { type Kinds, type Listing, listAll } from './listing.js';
import { findLemmas, lookUp, type Match, type SearchOptions } from './lookup.js';
import { findById, findByKey, findBySenseKey, resolveRef } from './refs.js';
import { distinctResources } from './resource.js';
import { type Filter, Scope } from './scope.js';
import { Sense } from './sense.js';
import { complete, correct } from './suggest.js';
import { Synset } from './synset.js';
import { Word } from './word.js';

export interface WordnetOptions extends LexiconFilter, SearchOptions {
  /** The start of IRIs. */
  base?: string | undefined;
  /** The lexicons from which all others borrow relations, in place of the usual choice; `[]` for none. */
  expand?: string | readonly string[] | undefined;
}

export interface Query extends Filter, SearchOptions {}

export interface SynsetQuery extends Query {
  ili?: string | undefined;
}

export interface LimitOption {
  /** The most words to give. */
  limit?: number | undefined;
}

/** Finds words, senses and synsets. Each call sees the store as it is then, whoever has changed it. */
export class Wordnet {
  readonly #store: Store;
  readonly #options: WordnetOptions;
  #catalog: Catalog | undefined;

  /** @internal */
  constructor(store: Store, options: WordnetOptions = {}) {
    this.#store = store;
    this.#options = { ...options };
  }

  lexicons(filter: LexiconFilter = {}): InstalledLexicon[] {
    return this.scope(filter).graphs.map(({ lexicon }) => lexicon);
  }

  /** The words that a text may stand for, each with the way in which it matched, exact matches first. */
  lookup(text: string, query: Query = {}): Match[] {
    return [...this.#lookUp(this.scope(query), text, query)];
  }

  /** The words that `lookup` finds, or without a form all words. */
  words(form?: string, query: Query = {}): Word[] {
    const scope = this.scope(query);
    if (form === undefined) return listAll(scope, 'word').slice();
    return this.#lookUp(scope, form, query).map(({ word }) => word);
  }

  senses(form?: string, query: Query = {}): Sense[] {
    if (form === undefined) return listAll(this.scope(query), 'sense').slice();
    return this.words(form, query).flatMap((word) => word.senses());
  }

  synsets(form?: string, query: SynsetQuery = {}): Synset[] {
    const [scope, { ili }] = [this.scope(query), query];
    let found: Synset[];
    if (form !== undefined) found = this.#lookUp(scope, form, query).flatMap(({ word }) => word.synsets());
    else if (ili !== undefined) found = scope.graphs.flatMap((graph) => scope.catalog.synsetsOf(ili, graph));
    else return listAll(scope, 'synset').slice();
    return distinctResources(found).filter(
      (synset) =>
        (ili === undefined || synset.ili === ili) && (scope.pos === undefined || scope.hasPos(synset.pos)),
    );
  }

  /** The word with an id or IRI. */
  word(id: string, filter: LexiconFilter = {}): Word {
    return findById(this.scope(filter), id).find((found) => found instanceof Word) ?? notFound('word', id);
  }

  /** The sense with an id, IRI or sense key. */
  sense(id: string, filter: LexiconFilter = {}): Sense {
    const scope = this.scope(filter);
    const sense = findById(scope, id).find((found) => found instanceof Sense);
    return sense ?? findBySenseKey(scope, id)[0] ?? notFound('sense', id);
  }

  /** The synset with an id, IRI, `dog.n.01`, `dog#1`, `dog#n#1`, sense key, offset or ILI id. */
  synset(ref: string, filter: LexiconFilter = {}): Synset {
    return resolveRef(this.scope(filter), ref);
  }

  /** The lemmas of which a text is a form, by Morphy or the lemmatizer that was given, sorted. */
  lemmatize(form: string, filter: Filter = {}): string[] {
    const scope = this.scope(filter);
    if (this.#options.lemmatizer) {
      const matches = this.#lookUp(scope, form, { normalize: false });
      return [...new Set(matches.map(({ word }) => word.lemma))].sort();
    }
    const asWritten = findLemmas(scope, form);
    const found = asWritten.length > 0 ? asWritten : this.#lookUp(scope, form, {}).map(({ word }) => word);
    return [...new Set(found.map(({ lemma }) => lemma))].sort();
  }

  /** Completions: a word for each lemma and language that starts with a text, common words first. */
  suggest(text: string, { limit = 10, ...filter }: Filter & LimitOption = {}): Word[] {
    return complete(this.scope(filter), text, limit);
  }

  /** Words that are spelt nearly like a text, for when `lookup` finds nothing. */
  didYouMean(text: string, { limit = 5, ...filter }: Filter & LimitOption = {}): Word[] {
    return correct(this.scope(filter), text, limit);
  }

  /** All words, senses or synsets, of which only the slices that are asked for are read. */
  list<Kind extends keyof Kinds>(kind: Kind, filter: Filter = {}): Listing<Kinds[Kind]> {
    return listAll(this.scope(filter), kind);
  }

  /** @internal What a key names, once for each lexicon that describes it. */
  at(key: Key, filter: LexiconFilter = {}): (Word | Sense | Synset)[] {
    return findByKey(this.scope(filter), key);
  }

  /** @internal */
  wordAt(key: Key, filter: LexiconFilter = {}): Word | undefined {
    return this.at(key, filter).find((found) => found instanceof Word);
  }

  /** @internal */
  senseAt(key: Key, filter: LexiconFilter = {}): Sense | undefined {
    return this.at(key, filter).find((found) => found instanceof Sense);
  }

  /** @internal */
  synsetAt(key: Key, filter: LexiconFilter = {}): Synset | undefined {
    return this.at(key, filter).find((found) => found instanceof Synset);
  }

  /** @internal */
  scope(filter: Filter = {}): Scope {
    if (this.#catalog?.revision !== this.#store.revision) {
      const { base = DEFAULT_BASE, lexicon, expand } = this.#options;
      this.#catalog = Catalog.of(this.#store, { base, lexicon, expand });
    }
    return new Scope(this.#catalog, this.#options, filter);
  }

  #lookUp(scope: Scope, text: string, query: SearchOptions): readonly Match[] {
    const {
      forms = this.#options.forms,
      normalize = this.#options.normalize,
      lemmatizer = this.#options.lemmatizer,
    } = query;
    return lookUp(scope, text, { forms, normalize, lemmatizer });
  }
}

function notFound(kind: string, id: string): never {
  throw new LemongroveError('not-found', `There is no ${kind} "${id}".`);
}
