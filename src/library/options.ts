import type { ExportFormat } from '../export/formats.js';
import type { AddedSupplement } from '../teaching/supplements/results.js';
import type { WordnetOptions } from '../wordnet/options.js';
import type { Lexicon } from '../wordnet/results.js';
import type { CorpusOptions } from '../wordnet/taxonomy/information-content.js';

// The library's own promise, apart from the types of the layers that keep it. An option that a command has too
// is named after its flag.

export interface OpenOptions extends WordnetOptions {
  /** By default `LEMONGROVE_DATA_DIR`, or else the user's data directory. */
  dataDir?: string | undefined;
  /** The start of IRIs. By default `LEMONGROVE_BASE_URL`, or else `http://127.0.0.1:3000`. */
  baseUrl?: string | undefined;
}

export interface SourceOptions {
  /** The id that the lexicon takes in place of its own. */
  as?: string | undefined;
  /** The language of a source that names none. */
  lang?: string | undefined;
  /** The language of a word list's translations. */
  to?: string | undefined;
  /** What each column of a word list holds, in order, such as `word,reading,translation`. */
  columns?: string | undefined;
  /** For text that is not Unicode, such as `windows-1250`. */
  encoding?: string | undefined;
  /** A file that gives the ILI id of each offset, where they are not those of WordNet 3.0. */
  iliMap?: string | undefined;
  /** A catalogue of more projects. */
  index?: string | undefined;
  /** Download again what is in the cache. */
  refresh?: boolean | undefined;
  /** Turtle files of SHACL shapes to check beside Lemongrove's. */
  shapes?: readonly string[] | undefined;
  /** In bytes, once unpacked. */
  maxSourceSize?: number | undefined;
  /** How deeply a source may nest. */
  maxDepth?: number | undefined;
  onProgress?: ((step: string, fraction?: number) => void) | undefined;
}

export interface AddOptions extends SourceOptions {
  /** Allows replacing a lexicon by one with another label. */
  replace?: boolean | undefined;
  /** Leaves out what has errors, and adds the rest. */
  skipInvalid?: boolean | undefined;
}

export interface AddResult {
  lexicons: Lexicon[];
  /** Linksets and ILI files. */
  graphs: { id: string; triples: number }[];
  /** UniMorph and Wiktextract files, if there were any. */
  supplements?: AddedSupplement[];
  /** Warnings, and the errors whose parts were left out. */
  findings: Finding[];
}

export interface ValidateOptions extends SourceOptions {
  /** Codes or their beginnings, in a list or apart by commas. By default, all. */
  select?: string | readonly string[] | undefined;
}

/** One thing that is wrong with a source. */
export interface Finding {
  code: string;
  severity: 'error' | 'warning';
  /** The id that it is about. */
  id: string;
  message: string;
  file?: string;
  line: number | null;
  /** The IRI of the SHACL shape that gave it. */
  shape?: string;
}

export interface ExportOptions {
  format: ExportFormat;
  /** The text of a Mustache template, in place of the glossary's own. */
  template?: string | undefined;
  /** Hears of what the format cannot hold. */
  onWarning?: ((message: string) => void) | undefined;
}

export interface InformationContentOptions extends CorpusOptions {
  /** The file is running text, whose words are to be counted. */
  corpus?: boolean | undefined;
  encoding?: string | undefined;
}

export interface InformationContentResult {
  lexicon: string;
  /** How many synsets have a weight above zero. */
  synsets: number;
  warnings: string[];
}
