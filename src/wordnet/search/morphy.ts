import { groupBy } from '../../base/grouping.js';
import { basePos, type Pos } from '../../rdf/parts-of-speech.js';
import type { LemmaCandidate } from '../options.js';

// The rules of detachment in morphy(7WN), with the four noun rules that Wn adds: suffix>ending.
const RULES = Object.entries({
  n: 's> ses>s xes>x zes>z ches>ch shes>sh men>man ies>y ves>f ives>ife ces>x xes>xis',
  v: 's> ies>y es>e es> ed>e ed> ing>e ing>',
  a: 'er> est> er>e est>e',
}).flatMap(([pos, rules]) =>
  rules.split(' ').map((rule) => {
    const [suffix = '', ending = ''] = rule.split('>');
    return { pos: pos as Pos, suffix, ending };
  }),
);
const BY_LAST_LETTER = groupBy(RULES, ({ suffix }) => suffix.slice(-1));

/** What the rules for regular English inflection make of a form, whether or not those are words. */
export function detachSuffixes(form: string, pos?: Pos): Required<LemmaCandidate>[] {
  return (BY_LAST_LETTER.get(form.slice(-1)) ?? [])
    .filter(({ suffix }) => form.endsWith(suffix) && form.length > suffix.length)
    .filter((rule) => pos === undefined || rule.pos === basePos(pos))
    .map((rule) => ({ lemma: form.slice(0, -rule.suffix.length) + rule.ending, pos: rule.pos }));
}
