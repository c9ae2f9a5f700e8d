import { isLiteral, type Key, textOf } from '../../rdf/keys.js';
import { localName } from '../../rdf/local-name.js';
import { type Pos, posOfKey } from '../../rdf/parts-of-speech.js';
import { ontolex, PREFIXES, rdf, wn } from '../../rdf/vocabulary.js';
import type { LexiconFilter } from '../options.js';
import type { TaggedText } from '../results.js';
import { readSenses, readSynsets } from '../triples/structure.js';
import { distinctResources, Resource } from './resource.js';
import type { Sense } from './sense.js';
import type { Synset } from './synset.js';

export interface Form extends TaggedText {
  /** An ISO 15924 code, where the source gives one. */
  script: string | null;
  tags: { category: string; value: string }[];
  /** LexInfo properties by their local names: `{ number: 'plural' }`. */
  grammar: Record<string, string>;
  pronunciations: Pronunciation[];
}

export interface Pronunciation {
  text: string;
  variety: string | null;
  notation: string | null;
  phonemic: boolean;
  audio: string | null;
}

export interface WordJson {
  id: string;
  iri: string;
  lemma: string;
  pos: Pos;
  lang: string;
  forms: string[];
  senses: string[];
  synsets: string[];
}

/** A lexical entry: a lemma in one part of speech, with its other forms and its senses. */
export class Word extends Resource {
  #lemma: TaggedText | undefined;
  #canonicalForms: [node: Key, written: Key][] | undefined;
  #pos: Pos | undefined;
  #senses: Key[] | undefined;
  #synsets: Synset[] | undefined;

  get lemma(): string {
    return this.#readLemma().text;
  }

  get lang(): string {
    return this.#readLemma().lang;
  }

  get pos(): Pos {
    this.#pos ??= this.graph.objects(this.key, wn('partOfSpeech')).map(posOfKey).find(Boolean) ?? 'u';
    return this.#pos;
  }

  /** Its written forms, each once, the lemma first. */
  forms(): string[] {
    return [...new Set([this.lemma, ...this.#allForms().map(([, written]) => textOf(written))])];
  }

  /** Its forms with all that is known of each, the lemma first. */
  formDetails(): Form[] {
    return this.#allForms().map(([node, written]) => ({
      ...this.toText(written),
      script: this.value(wn('script'), node),
      tags: this.graph
        .parts(node, wn('tag'), rdf('value'))
        .map(([tag, value]) => ({ category: this.value(wn('category'), tag) ?? '', value: textOf(value) })),
      grammar: Object.fromEntries(
        this.graph
          .facts(node)
          .filter(([predicate]) => predicate.startsWith(PREFIXES.lexinfo))
          .map(([predicate, value]) => [
            localName(predicate),
            isLiteral(value) ? textOf(value) : localName(value),
          ]),
      ),
      pronunciations: this.#pronunciationsOf(node),
    }));
  }

  /** How the lemma is pronounced. */
  pronunciations(): Pronunciation[] {
    return this.graph
      .objects(this.key, ontolex('canonicalForm'))
      .flatMap((node) => this.#pronunciationsOf(node));
  }

  /** In the source's order; those that an extension adds come last. */
  senses(): Sense[] {
    this.#senses ??= [...new Set(readSenses(this.graph, this.key).map(([sense]) => sense))];
    return this.#senses.map((key) => this.repository.sense(key, this.graph));
  }

  /** In the order of its senses. */
  synsets(): Synset[] {
    this.#synsets ??= readSynsets(this.graph, this.key).map((key) => this.repository.synset(key, this.graph));
    return [...this.#synsets];
  }

  derivedWords(): Word[] {
    return wordsOf(this.senses().flatMap((sense) => sense.related('derivation')));
  }

  antonyms(): Word[] {
    return wordsOf(this.senses().flatMap((sense) => sense.antonyms()));
  }

  /** The other words of its synsets. */
  synonyms(): Word[] {
    return wordsOf(this.synsets().flatMap((synset) => synset.senses())).filter((word) => !word.equals(this));
  }

  /** The words that translate any of its senses, those of the first sense first. */
  translate(target: LexiconFilter = {}): Word[] {
    return wordsOf(this.senses().flatMap((sense) => sense.translate(target)));
  }

  toJSON(): WordJson {
    const { id, iri, lemma, pos, lang } = this;
    const [senses, synsets] = [this.senses().map(String), this.synsets().map(String)];
    return { id, iri, lemma, pos, lang, forms: this.forms(), senses, synsets };
  }

  #readLemma(): TaggedText {
    this.#lemma ??= this.toText(this.#readCanonicalForms()[0]?.[1] ?? this.id);
    return this.#lemma;
  }

  #readCanonicalForms(): [node: Key, written: Key][] {
    this.#canonicalForms ??= this.graph.parts(this.key, ontolex('canonicalForm'), ontolex('writtenRep'));
    return this.#canonicalForms;
  }

  #allForms(): [node: Key, written: Key][] {
    const others = this.graph.parts(this.key, ontolex('otherForm'), ontolex('writtenRep'));
    return [...this.#readCanonicalForms(), ...others];
  }

  #pronunciationsOf(form: Key): Pronunciation[] {
    return this.graph.parts(form, wn('pronunciation'), rdf('value')).map(([node, value]) => ({
      text: textOf(value),
      variety: this.value(wn('variety'), node),
      notation: this.value(wn('notation'), node),
      phonemic: this.value(wn('phonemic'), node) !== 'false',
      audio: this.value(wn('audio'), node),
    }));
  }
}

function wordsOf(senses: Sense[]): Word[] {
  return distinctResources(senses.map((sense) => sense.word()));
}
