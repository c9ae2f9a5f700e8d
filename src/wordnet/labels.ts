import { isBlank, isLiteral, isOwn, type Key, type Triple } from '../rdf/keys.js';
import { dct, ontolex, PREFIXES, rdf, rdfs, wn } from '../rdf/vocabulary.js';
import type { Catalog } from './catalog.js';

const VOCABULARIES = Object.values(PREFIXES);

/**
 * An `rdfs:label` for each resource that has a name, from one query. Words, senses and synsets store none:
 * theirs is the lemma, a synset's being that of its first member.
 */
export function labelTriples(catalog: Catalog, keys: Iterable<Key>): Triple[] {
  const wanted = [...new Set(keys)].filter(mayHaveLabel);
  if (wanted.length === 0) return [];
  const sql = catalog.derive('label query', () => writeLabelQuery(catalog));
  return catalog.store
    .rows<[position: number, label: Key]>(sql, JSON.stringify(wanted))
    .map(([position, label]) => [wanted[position] as Key, rdfs('label'), label]);
}

function mayHaveLabel(key: Key): boolean {
  if (isOwn(key)) return !key.includes('#');
  return !isLiteral(key) && !isBlank(key) && !VOCABULARIES.some((start) => key.startsWith(start));
}

/** A step along a property, or against it. */
type Step = [direction: 'along' | 'against', predicate: Key];

const LEMMA: Step[] = [
  ['along', ontolex('canonicalForm')],
  ['along', ontolex('writtenRep')],
];
const SENSE_LEMMA: Step[] = [['against', ontolex('sense')], ...LEMMA];
const FIRST_MEMBER: Step[] = [['along', wn('memberList')], ['along', rdf('first')], ...SENSE_LEMMA];
const SAME_CONCEPT: Step[] = [
  ['along', wn('ili')],
  ['against', wn('ili')],
];

/** Tried in turn. A synset without words takes another language's, or else its definition. */
const PATHS_TO_A_NAME: Step[][] = [
  FIRST_MEMBER,
  SENSE_LEMMA,
  LEMMA,
  [['against', ontolex('isLexicalizedSenseOf')], ...SENSE_LEMMA],
  [...SAME_CONCEPT, ...FIRST_MEMBER],
  [['along', dct('title')]],
  [
    ['along', wn('definition')],
    ['along', rdf('value')],
  ],
];

function writeLabelQuery({ store }: Catalog): string {
  const idOf = (predicate: Key): number => store.termId(predicate) ?? 0;
  const follow = (steps: Step[]): string => {
    let node = 'named.id';
    const tests = steps.map(([direction, predicate], index) => {
      const [near, far] = direction === 'along' ? ['s', 'o'] : ['o', 's'];
      const test = `q${index}.p = ${idOf(predicate)} AND q${index}.${near} = ${node}`;
      node = `q${index}.${far}`;
      return test;
    });
    const tables = steps.map((_, index) => `quads q${index}`).join(' CROSS JOIN ');
    return `(SELECT ${node} FROM ${tables} WHERE ${tests.join(' AND ')})`;
  };
  return `SELECT wanted.key, label.key
    FROM json_each(?) wanted CROSS JOIN terms named ON named.key = wanted.value
      LEFT JOIN quads stated ON stated.s = named.id AND stated.p = ${idOf(rdfs('label'))}
      CROSS JOIN terms label ON label.id = coalesce(stated.o, ${PATHS_TO_A_NAME.map(follow).join(', ')})`;
}
