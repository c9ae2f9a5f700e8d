import type { Pos } from '../rdf/parts-of-speech.js';

// What every reader of a non-RDF format yields. The records follow WN-LMF, the richest of those formats,
// so that one mapping leads to RDF and one leads back.

/** Dublin Core terms by their local name (`source`, `identifier`), `status`, `note` and `confidenceScore`. */
export type Metadata = Record<string, string>;

interface Described {
  meta?: Metadata;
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
}

export interface Dependency {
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
}

export interface Form {
  text: string;
  tags?: { category: string; value: string }[];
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
  ili?: string;
  lexfile?: string;
  lexicalized?: boolean;
  /** Ids of senses, in order. */
  members?: string[];
  definitions?: Text[];
  examples?: Text[];
  relations?: Relation[];
}

export interface Text extends Described {
  text: string;
  /** Only where it is not the lexicon's. */
  language?: string;
}

export interface Relation extends Described {
  /** Its Global WordNet name, such as `hypernym`. */
  name: string;
  target: string;
}

/** A subcategorisation frame: "Somebody ----s something". */
export interface FrameRecord extends Described {
  type: 'frame';
  id: string;
  text: string;
}

export type LexicalRecord = LexiconRecord | EntryRecord | SynsetRecord | FrameRecord;
