/** One thing that is wrong with a source. Errors refuse an import; warnings are summed up and load. */
export interface Finding {
  code: string;
  severity: 'error' | 'warning';
  /** The id that it is about. */
  id: string;
  message: string;
  line: number | null;
  file?: string;
  /** The store key of the resource at fault, where there is one. */
  key?: string;
}
