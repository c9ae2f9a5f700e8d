import type { Finding } from './finding.js';

/** What each code stands for. Those from 100 to 599 are Wn's, with its meaning; those below are the readers'. */
export const CODES = {
  E000: 'Source that cannot be read',
  E101: 'Repeated id',
  W201: 'Entry without senses',
  W202: 'Redundant sense',
  W203: 'Redundant entry',
  E204: 'Missing synset',
  W301: 'Empty synset',
  W302: 'Repeated ILI id',
  W303: 'Proposed ILI concept without a definition',
  W304: 'Spurious ILI definition',
  W305: 'Blank definition',
  W306: 'Blank example',
  W307: 'Repeated definition',
  E401: 'Missing relation target',
  W402: 'Wrong relation type',
  W403: 'Redundant relation',
  W404: 'Missing reverse relation',
  W501: 'Hypernym of another part of speech',
  W502: 'Relation to itself',
  E601: 'Breaks a shape',
  W601: 'Departs from a shape',
  E602: 'Breaks a shape of yours',
  W602: 'Departs from a shape of yours',
  E701: 'Extension of a lexicon that is absent',
  W702: 'Extension of another version',
  W703: 'Required lexicon is absent',
  E704: 'External id that the base lacks',
  W801: 'Hypernym cycle',
  W802: 'Malformed ILI id',
  E803: 'Malformed language tag',
  W804: 'Unknown language',
  W805: 'Link to something undescribed',
  W806: 'Member that is not of its synset',
  W807: 'Lexicon without entries',
  W808: 'Faulty parts left out',
} as const;

export type Code = keyof typeof CODES;

export function createFinding(
  code: Code,
  id: string,
  message: string,
  facts: Partial<Finding> = {},
): Finding {
  return { code, severity: code.startsWith('E') ? 'error' : 'warning', id, message, line: null, ...facts };
}

export function isError(finding: Finding): boolean {
  return finding.severity === 'error';
}
