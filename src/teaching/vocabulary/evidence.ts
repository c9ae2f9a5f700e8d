/** What speaks for a taught pair, by its name in the `lg:` vocabulary. Each has a message, `teaching.evidence.*`. */
export const EVIDENCE = [
  'Starter',
  'Course',
  'WordList',
  'OwnDefinition',
  'Agreement',
  'OneSource',
  'Wiktionary',
  'SharedSenses',
  'NoRival',
  'SimilarFrequency',
  'Signs',
] as const;

export type Evidence = (typeof EVIDENCE)[number];

/** Why a pair is not taught. Each has a message, `teaching.reason.*`. */
export const REASONS = [
  'RareWord',
  'RareSense',
  'NotAContentWord',
  'Offensive',
  'Name',
  'Spelling',
  'NotDictionaryForm',
  'RareConcept',
  'Unconfirmed',
  'Doubtful',
] as const;

export type Reason = (typeof REASONS)[number];

/** What holds of most senses, and so is not stored. */
export function unstatedReason(isCommonest: boolean): Reason {
  return isCommonest ? 'RareWord' : 'RareSense';
}
