import type { Pos } from '../rdf/parts-of-speech.js';

// What every reader of a non-RDF format yields. The records follow WN-LMF, the richest of those formats,
// so that one mapping leads to RDF and one leads back.

/** Dublin Core terms by their local name (`source`, `identifier`), `status`, `note` and `confidenceScore`. */
export type Metadata = Record<string, string>;

export const DUBLIN_CORE: readonly string[] = `contributor coverage creator date description format identifier
  publisher relation rights source subject title type`.split(/\s+/);

/** The metadata that is WN-LMF's own. */
export const OWN_METADATA: readonly string[] = ['status', 'note', 'confidenceScore'];

/**
 * How a WN-LMF file wrote an attribute or an element's text, where the rest of the record does not tell:
 * a number that position implies, a list in an order of its own, a malformed value. Only export reads it.
 */
export type Written = Partial<
  Record<'text' | 'space' | 'language' | 'n' | 'subcat' | 'senses' | 'members' | 'partOfSpeech', string>
>;

export interface Described {
  meta?: Metadata;
  written?: Written;
  /** Where it stands in its file, for messages. */
  line?: number;
}

/** Starts a lexicon: the records that follow belong to it. */
export interface LexiconRecord extends Described {
  type: 'lexicon';
  id: string;
  label: string;
  language: string;
  version: string;
  email?: string;
  license?: string;
  url?: string;
  citation?: string;
  logo?: string;
  requires?: Dependency[];
  /** The lexicon that this one adds to. */
  extends?: Dependency;
  /**
   * Set where an id may name a resource of another lexicon, in the source or installed.
   * An id that starts with `ownPrefix` is taken for this lexicon's unseen, which spares remembering it.
   */
  openIds?: { ownPrefix?: string };
}

export interface Dependency extends Described {
  id: string;
  version: string;
  url?: string;
}

export interface EntryRecord extends Described {
  type: 'entry';
  id: string;
  pos: Pos;
  lemma: Form;
  /** The spelling under which entries share one numbering of senses: `god` for `God`. */
  index?: string;
  forms?: Form[];
  senses: Sense[];
  /** Frames declared in the entry. One that lists no senses holds for all of the entry's. */
  frames?: Frame[];
}

export interface FormDetails {
  pronunciations?: Pronunciation[];
  tags?: Tag[];
}

export interface Form extends FormDetails {
  id?: string;
  text: string;
  script?: string;
}

export interface Pronunciation extends Described {
  text: string;
  variety?: string;
  notation?: string;
  phonemic?: boolean;
  audio?: string;
}

export interface Tag extends Described {
  category: string;
  value: string;
}

export interface Sense extends Described {
  id: string;
  synset: string;
  /** Its number, where the source gives one; otherwise its position counts. */
  n?: number;
  lexicalized?: boolean;
  adjectivePosition?: 'a' | 'p' | 'ip';
  /** Ids of frames. */
  frames?: string[];
  counts?: Count[];
  examples?: Text[];
  relations?: Relation[];
}

export interface Count extends Described {
  value: number;
}

export interface SynsetRecord extends Described {
  type: 'synset';
  id: string;
  pos?: Pos;
  /** As the source gives it: an id such as `i46360`, `in` for a proposed concept, or something malformed. */
  ili?: string;
  iliDefinition?: Text;
  /** Synsets of other lexicons that stand for the same concept. */
  matches?: { lexicon: string; id: string }[];
  lexfile?: string;
  lexicalized?: boolean;
  /** Ids of senses, in order. */
  members?: string[];
  /** Whether the source lists the members by their entries' ids. */
  membersAsEntries?: boolean;
  definitions?: Text[];
  examples?: Text[];
  relations?: Relation[];
}

export interface Text extends Described {
  text: string;
  /** Only where it is not the lexicon's. */
  language?: string;
  /** For a definition: the id of the sense that it was written for. */
  sourceSense?: string;
}

export interface Relation extends Described {
  /** Its Global WordNet name, such as `hypernym`. */
  name: string;
  target: string;
}

/** A subcategorisation frame: "Somebody ----s something". */
export interface Frame extends Described {
  id?: string;
  text: string;
  /** Ids of senses that take it, besides those that name it in their own `frames`. */
  senses?: string[];
}

export interface FrameRecord extends Frame {
  type: 'frame';
}

/** What an extension adds to an entry of its base. It may add nothing, and only bring the id into use. */
export interface ExternalEntryRecord extends Described {
  type: 'external-entry';
  id: string;
  lemma?: FormDetails;
  externalForms?: (FormDetails & { id: string })[];
  externalSenses?: ExternalSense[];
  forms?: Form[];
  senses: Sense[];
  frames?: Frame[];
}

export type ExternalSense = Pick<Sense, 'id' | 'line' | 'counts' | 'examples' | 'relations'>;

export interface ExternalSynsetRecord
  extends Pick<SynsetRecord, 'id' | 'line' | 'definitions' | 'examples' | 'relations'> {
  type: 'external-synset';
}

export type LexicalRecord =
  LexiconRecord | EntryRecord | SynsetRecord | FrameRecord | ExternalEntryRecord | ExternalSynsetRecord;
