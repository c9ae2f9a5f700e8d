import { english } from '../../base/messages/english.js';
import { type Key, literal, type Triple, textOf, toIri } from '../../rdf/keys.js';
import { dct, rdf, rdfs, schema } from '../../rdf/vocabulary.js';
import type { Credit } from '../../teaching/credits/credit.js';

/** A licence is stated of each source and not of the whole, since no one licence need satisfy them all. */
export function describeCredits(subject: Key, credits: readonly Credit[]): Triple[] {
  if (credits.length === 0) return [];
  const rights = `${subject}#rights`;
  const triples: Triple[] = [
    ...credits.map(({ key }): Triple => [subject, dct('source'), key]),
    [subject, dct('rights'), rights],
    [rights, rdf('type'), dct('RightsStatement')],
    [rights, rdfs('label'), literal(english().message('credits.rights'), 'en')],
  ];
  for (const { key, title, makers, license } of credits) {
    triples.push([key, dct('title'), literal(title)]);
    if (makers) triples.push([key, schema('creditText'), literal(makers)]);
    if (license) triples.push([key, dct('license'), license.key]);
  }
  return triples;
}

export function creditsJson(credits: readonly Credit[], base: string): object[] {
  return credits.map(({ key, title, makers, license }) => ({
    iri: toIri(key, base),
    title,
    makers,
    license: license && textOf(license.key),
  }));
}
