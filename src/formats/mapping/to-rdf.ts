import { createHash } from 'node:crypto';
import { iliKey, isAbsoluteIri, isIliId, lexiconKey, resourceKey } from '../../rdf/iris.js';
import { booleanLiteral, integerLiteral, type Key, literal } from '../../rdf/keys.js';
import { posKey } from '../../rdf/parts-of-speech.js';
import {
  cc,
  dct,
  lg,
  lime,
  ontolex,
  owl,
  rdf,
  rdfs,
  schema,
  skos,
  synsem,
  wn,
} from '../../rdf/vocabulary.js';
import type { TripleSink } from '../../store/batch.js';
import type { Sink } from '../reader.js';
import type {
  EntryRecord,
  Form,
  LexicalRecord,
  LexiconRecord,
  Metadata,
  Relation,
  Sense,
  SynsetRecord,
  Text,
} from '../records.js';

/** Maps the records of one source to triples. docs/data-model.md shows the result. */
export class RecordMapper {
  #lexicon: LexiconMapper | undefined;

  constructor(private readonly sink: Pick<Sink, 'graph' | 'locate' | 'report' | 'installed'>) {}

  add(record: LexicalRecord): void {
    if (record.type === 'lexicon') this.#lexicon = new LexiconMapper(record, this.sink);
    this.#lexicon?.add(record);
  }

  /** Called after the last record of the source. */
  finish(): void {
    this.#lexicon = undefined;
  }
}

class LexiconMapper {
  readonly #key: Key;
  readonly #emit: TripleSink;
  readonly #blankPrefix: string;
  #blanks = 0;

  constructor(
    private readonly lexicon: LexiconRecord,
    private readonly sink: Pick<Sink, 'graph' | 'locate'>,
  ) {
    this.#key = lexiconKey(lexicon.id);
    this.#emit = sink.graph(this.#key);
    this.#blankPrefix = `_:b${createHash('sha256').update(lexicon.id).digest('hex').slice(0, 8)}_`;
  }

  add(record: LexicalRecord): void {
    if (record.type === 'lexicon') this.#addLexicon(record);
    else if (record.type === 'entry') this.#addEntry(record);
    else if (record.type === 'synset') this.#addSynset(record);
    else {
      const key = this.#start(record, synsem('SyntacticFrame'));
      this.#emit(key, rdfs('label'), literal(record.text, this.lexicon.language));
    }
  }

  #addLexicon(record: LexiconRecord): void {
    const [key, emit] = [this.#key, this.#emit];
    emit(key, rdf('type'), lime('Lexicon'));
    emit(key, lg('sourceId'), literal(record.id));
    emit(key, rdfs('label'), literal(record.label, record.language));
    emit(key, lime('language'), literal(record.language));
    emit(key, owl('versionInfo'), literal(record.version));
    if (record.email) emit(key, schema('email'), literal(record.email));
    if (record.license) emit(key, cc('license'), link(record.license));
    if (record.url) emit(key, schema('url'), link(record.url));
    if (record.logo) emit(key, schema('logo'), link(record.logo));
    if (record.citation) emit(key, schema('citation'), literal(record.citation));
    for (const [index, { id, version, url }] of (record.requires ?? []).entries()) {
      const node = `${key}#requires-${index + 1}`;
      emit(key, dct('requires'), node);
      emit(node, dct('identifier'), literal(id));
      emit(node, owl('versionInfo'), literal(version));
      if (url) emit(node, schema('url'), link(url));
    }
    this.#addMetadata(key, record.meta);
  }

  #addEntry(entry: EntryRecord): void {
    const key = this.#start(entry, ontolex('LexicalEntry'));
    this.#emit(this.#key, lime('entry'), key);
    this.#emit(key, wn('partOfSpeech'), posKey(entry.pos));
    if (entry.index !== undefined) this.#emit(key, wn('index'), literal(entry.index));
    this.#addForm(key, ontolex('canonicalForm'), `${key}#lemma`, entry.lemma);
    for (const [index, form] of (entry.forms ?? []).entries()) {
      this.#addForm(key, ontolex('otherForm'), `${key}#form-${index + 1}`, form);
    }
    for (const [index, sense] of entry.senses.entries()) this.#addSense(key, sense, index + 1);
  }

  #addForm(entry: Key, predicate: Key, key: Key, form: Form): void {
    this.#emit(entry, predicate, key);
    this.#emit(key, rdf('type'), ontolex('Form'));
    this.#emit(key, ontolex('writtenRep'), literal(form.text, this.lexicon.language));
    for (const [index, { category, value }] of (form.tags ?? []).entries()) {
      const tag = `${key}-tag-${index + 1}`;
      this.#emit(key, wn('tag'), tag);
      this.#emit(tag, wn('category'), literal(category));
      this.#emit(tag, rdf('value'), literal(value));
    }
  }

  #addSense(entry: Key, sense: Sense, position: number): void {
    const key = this.#start(sense, ontolex('LexicalSense'));
    this.#emit(entry, ontolex('sense'), key);
    this.#emit(key, ontolex('isLexicalizedSenseOf'), this.#keyOf(sense.synset));
    this.#emit(key, wn('n'), integerLiteral(sense.n ?? position));
    if (sense.lexicalized !== undefined)
      this.#emit(key, wn('lexicalized'), booleanLiteral(sense.lexicalized));
    if (sense.adjectivePosition) this.#emit(key, lg('adjectivePosition'), literal(sense.adjectivePosition));
    for (const frame of sense.frames ?? []) this.#emit(key, synsem('synBehavior'), this.#keyOf(frame));
    for (const [index, { value, meta }] of (sense.counts ?? []).entries()) {
      const count = `${key}#count-${index + 1}`;
      this.#emit(key, wn('count'), count);
      this.#emit(count, rdf('value'), integerLiteral(value));
      this.#addMetadata(count, meta);
    }
    this.#addTexts(key, wn('example'), 'ex', sense.examples);
    this.#addRelations(key, sense.relations);
  }

  #addSynset(synset: SynsetRecord): void {
    const key = this.#start(synset, ontolex('LexicalConcept'));
    this.#emit(key, skos('inScheme'), this.#key);
    if (synset.pos) this.#emit(key, wn('partOfSpeech'), posKey(synset.pos));
    if (synset.ili && isIliId(synset.ili)) this.#emit(key, wn('ili'), iliKey(synset.ili));
    if (synset.lexfile) this.#emit(key, wn('lexfile'), literal(synset.lexfile));
    if (synset.lexicalized !== undefined)
      this.#emit(key, wn('lexicalized'), booleanLiteral(synset.lexicalized));
    this.#addTexts(key, wn('definition'), 'def', synset.definitions);
    this.#addTexts(key, wn('example'), 'ex', synset.examples);
    this.#addRelations(key, synset.relations);
    if (!synset.members?.length) return;
    let [subject, predicate] = [key, wn('memberList')];
    for (const member of synset.members) {
      const cell = this.#blankPrefix + ++this.#blanks;
      this.#emit(subject, predicate, cell);
      this.#emit(cell, rdf('first'), this.#keyOf(member));
      [subject, predicate] = [cell, rdf('rest')];
    }
    this.#emit(subject, predicate, rdf('nil'));
  }

  #addTexts(owner: Key, predicate: Key, fragment: string, texts: Text[] = []): void {
    for (const [index, { text, language, meta }] of texts.entries()) {
      const key = `${owner}#${fragment}-${index + 1}`;
      this.#emit(owner, predicate, key);
      this.#emit(key, rdf('value'), literal(text, language ?? this.lexicon.language));
      this.#addMetadata(key, meta);
    }
  }

  #addRelations(source: Key, relations: Relation[] = []): void {
    for (const { name, target } of relations) this.#emit(source, wn(name), this.#keyOf(target));
  }

  #addMetadata(key: Key, meta: Metadata | undefined): void {
    for (const name in meta) {
      const predicate = ['status', 'note', 'confidenceScore'].includes(name) ? wn(name) : dct(name);
      this.#emit(key, predicate, literal(meta[name] as string));
    }
  }

  #start({ id, meta, line }: Pick<Sense, 'id' | 'meta' | 'line'>, type: Key): Key {
    const key = this.#keyOf(id);
    if (line !== undefined) this.sink.locate(key, line);
    this.#emit(key, rdf('type'), type);
    this.#addMetadata(key, meta);
    return key;
  }

  #keyOf(id: string): Key {
    return resourceKey(this.lexicon.id, id);
  }
}

function link(text: string): Key {
  return isAbsoluteIri(text) ? text : literal(text);
}
