import type { Key } from '../rdf/keys.js';
import type { Store } from '../store/store.js';

/** What the writer of a format is given. */
export interface ExportJob {
  /** A connection of the export's own, which sees one state of the store throughout. */
  store: Store;
  /** Lexicons and, for the RDF formats, linksets. */
  graphs: readonly Key[];
  base: string;
  /** The text of a Mustache template, for `glossary`. */
  template?: string | undefined;
  /** Hears of what the format cannot hold. */
  warn: (message: string) => void;
}
