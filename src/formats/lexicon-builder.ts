import { basePos, type Pos } from '../rdf/parts-of-speech.js';
import { escapeIdPart, mintEntryId } from './ids.js';
import type { Sink } from './reader.js';
import type { EntryRecord, LexiconRecord, Sense, SynsetRecord, Text } from './records.js';

/**
 * Gathers a lexicon from a format that lists words under their concept, in any order and perhaps twice.
 * Nothing that is added again is duplicated.
 */
export class LexiconBuilder {
  readonly #entries = new Map<string, EntryRecord>();
  readonly #synsets = new Map<string, SynsetRecord>();

  constructor(readonly lexicon: LexiconRecord) {}

  /** The synset whose id is the lexicon's and then `name`, such as `02084071-n`. */
  synset(name: string, facts: Pick<SynsetRecord, 'pos' | 'ili' | 'line'>): SynsetRecord {
    const id = `${this.lexicon.id}-${name}`;
    const synset = this.#synsets.get(id) ?? { type: 'synset', id, ...facts };
    this.#synsets.set(id, synset);
    return synset;
  }

  addWord(synset: SynsetRecord, lemma: string, line?: number): { entry: EntryRecord; sense: Sense } {
    const pos: Pos = basePos(synset.pos ?? 'u');
    const entryId = mintEntryId(this.lexicon.id, lemma, pos);
    const entry = this.#entries.get(entryId) ?? {
      type: 'entry',
      id: entryId,
      pos,
      lemma: { text: lemma },
      senses: [],
      line,
    };
    this.#entries.set(entryId, entry);
    let sense = entry.senses.find((known) => known.synset === synset.id);
    if (sense === undefined) {
      const id = `${this.lexicon.id}-${escapeIdPart(lemma)}${synset.id.slice(this.lexicon.id.length)}`;
      sense = { id, synset: synset.id, line };
      entry.senses.push(sense);
      synset.members ??= [];
      synset.members.push(id);
    }
    return { entry, sense };
  }

  addText(synset: SynsetRecord, kind: 'definitions' | 'examples', text: Text): void {
    const texts = synset[kind] ?? [];
    if (!texts.some((known) => known.text === text.text && known.language === text.language))
      texts.push(text);
    synset[kind] = texts;
  }

  get entries(): Iterable<EntryRecord> {
    return this.#entries.values();
  }

  get isEmpty(): boolean {
    return this.#synsets.size === 0;
  }

  /** `share` is the part of the source's progress that this lexicon makes up, and `before` what came first. */
  emit(sink: Sink, before = 0, share = 1): void {
    sink.record(this.lexicon);
    const records = [...this.#entries.values(), ...this.#synsets.values()];
    for (const [index, record] of records.entries()) {
      sink.record(record);
      sink.progress(before + (share * (index + 1)) / records.length);
    }
  }
}
