import { groupBy } from '../../base/grouping.js';
import type { Features } from './rows.js';

type Table = Record<string, Record<string, string>>;

/** For each LexInfo property and value, the tags of UniMorph (in capitals) and of Wiktextract that stand for it. */
const TABLE: Table = {
  verbFormMood: {
    infinitive: 'NFIN infinitive',
    participle: 'V.PTCP participle participle-2',
    gerundive: 'V.CVB gerund gerundive',
  },
  mood: {
    indicative: 'IND indicative',
    subjunctive: 'SBJV subjunctive subjunctive-i subjunctive-ii',
    conditional: 'COND conditional',
    imperative: 'IMP imperative',
  },
  tense: {
    present: 'PRS present',
    past: 'PST past preterite historic past-remote',
    imperfect: 'imperfect',
    future: 'FUT future',
  },
  aspect: { perfective: 'PFV perfective', imperfective: 'IPFV imperfective' },
  voice: { passiveVoice: 'PASS passive', middleVoice: 'MID middle' },
  degree: { comparative: 'CMPR comparative', superlative: 'SPRL superlative' },
  case: {
    nominativeCase: 'NOM nominative',
    accusativeCase: 'ACC accusative',
    genitiveCase: 'GEN genitive',
    dativeCase: 'DAT dative',
    instrumentalCase: 'INS instrumental',
    locativeCase: 'LOC locative',
    prepositionalCase: 'prepositional',
    vocativeCase: 'VOC vocative',
    partitiveCase: 'PRT partitive',
    ablativeCase: 'ABL AT+ABL ablative',
    essiveCase: 'ESS essive',
    inessiveCase: 'IN+ESS inessive',
    elativeCase: 'IN+ABL elative',
    illativeCase: 'IN+ALL illative',
    adessiveCase: 'AT+ESS adessive',
    allativeCase: 'ALL AT+ALL allative',
    translativeCase: 'TRANS translative',
    abessiveCase: 'PRIV abessive',
    comitativeCase: 'COM comitative',
    ergativeCase: 'ERG ergative',
    absolutiveCase: 'ABS absolutive',
  },
  person: { firstPerson: '1 first-person', secondPerson: '2 second-person', thirdPerson: '3 third-person' },
  gender: { masculine: 'MASC masculine', feminine: 'FEM feminine', neuter: 'NEUT neuter' },
  number: { singular: 'SG singular', plural: 'PL plural', dual: 'DU dual' },
  definiteness: { definite: 'DEF definite', indefinite: 'INDF NDEF indefinite' },
};

const BY_TAG = new Map(
  Object.entries(TABLE).flatMap(([property, values]) =>
    Object.entries(values).flatMap(([value, tags]) =>
      tags.split(' ').map((tag) => [tag, { property, value }] as const),
    ),
  ),
);

/** Tags that do not set a form apart from the one that a table would show. */
const UNMARKED = new Set('POS ACT FIN ANIM INAN positive active irregular informal predicative'.split(' '));

/** Here the imperfective past is a tense of its own, and the perfective one is the plain past. */
const HAS_IMPERFECT = new Set('ca es fr gl it la oc pt ro'.split(' '));

export function propertyOf(tag: string): string | undefined {
  return BY_TAG.get(tag)?.property;
}

export function gendersIn(tags: readonly string[]): string[] {
  const values = tags.filter((tag) => propertyOf(tag) === 'gender').map((tag) => BY_TAG.get(tag)?.value);
  return Object.keys(TABLE.gender ?? {}).filter((gender) => values.includes(gender));
}

/**
 * The places in a paradigm that some tags name. "Genitive, masculine, neuter" names two. Where two properties each
 * have several values, nobody can say which go together, and the form gets no features.
 */
export function toFeatures(tags: readonly string[], language: string): Features[] {
  const known = [...new Set(tags.flatMap((tag) => BY_TAG.get(tag) ?? []))];
  const byProperty = groupBy(known, ({ property }) => property);
  const note = tags.filter((tag) => !BY_TAG.has(tag) && !UNMARKED.has(tag)).join(' ');
  let places: Features[] = [{}];
  for (const property of Object.keys(TABLE)) {
    const values = [...new Set(byProperty.get(property)?.map(({ value }) => value))];
    if (values.length > 1 && places.length > 1) return [{}];
    if (values.length > 0)
      places = places.flatMap((place) => values.map((value) => ({ ...place, [property]: value })));
  }
  return places.map((place) => ({ ...conform(place, tags, language), ...(note && { note }) }));
}

/** Names tenses as the built-in grammars do, so that a file's forms fall into the same tables. */
function conform(features: Features, tags: readonly string[], language: string): Features {
  const { aspect, ...others } = features;
  const withTense = (tense: string): Features => {
    const { verbFormMood, mood, ...rest } = others;
    return { ...(verbFormMood && { verbFormMood }), ...(mood && { mood }), tense, ...rest };
  };
  if (tags.includes('participle-2')) return withTense('past');
  if (features.tense === undefined && features.mood === 'conditional' && HAS_IMPERFECT.has(language))
    return withTense('present');
  if (features.tense === undefined && tags.includes('subjunctive-i')) return withTense('present');
  if (features.tense === undefined && tags.includes('subjunctive-ii')) return withTense('past');
  if (features.tense !== 'past' || !HAS_IMPERFECT.has(language)) return features;
  const isImperfect = aspect === 'imperfective' || (features.mood === 'subjunctive' && tags.includes('PST'));
  return { ...others, tense: isImperfect ? 'imperfect' : 'past' };
}
