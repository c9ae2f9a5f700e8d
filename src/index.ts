export { type ErrorKind, LemongroveError } from './base/errors.js';
export type { ExportFormat } from './export/formats.js';
export { type Lemongrove, open } from './library/lemongrove.js';
export { morphy } from './library/morphy.js';
export type {
  AddOptions,
  AddResult,
  ExportOptions,
  Finding,
  InformationContentOptions,
  InformationContentResult,
  OpenOptions,
  SourceOptions,
  ValidateOptions,
} from './library/options.js';
export type { Pos } from './rdf/parts-of-speech.js';
export type { AddedSupplement, Supplement } from './teaching/supplements/results.js';
export type { Relatable } from './wordnet/model/relatable.js';
export type { Resource } from './wordnet/model/resource.js';
export type { Count, Sense, SenseJson } from './wordnet/model/sense.js';
export type { Synset, SynsetJson } from './wordnet/model/synset.js';
export type { Form, Pronunciation, Word, WordJson } from './wordnet/model/word.js';
export type {
  DepthOptions,
  DomainKind,
  Filter,
  LemmaCandidate,
  Lemmatizer,
  LexiconFilter,
  MatchOptions,
  PartKind,
  PathOptions,
  RelationNames,
  RootOptions,
  SearchOptions,
  SuggestOptions,
  SynsetSearchOptions,
  WordnetOptions,
} from './wordnet/options.js';
export type {
  Lexicon,
  Metadata,
  PlainObject,
  Relation,
  TaggedText,
  Tree,
} from './wordnet/results.js';
export type { Kinds, Listing, Match, MatchKind } from './wordnet/search/results.js';
export type { CorpusOptions, InformationContent } from './wordnet/taxonomy/information-content.js';
export {
  type Comparison,
  compare,
  type Measure,
  type SimilarityOptions,
  similarity,
} from './wordnet/taxonomy/similarity.js';
