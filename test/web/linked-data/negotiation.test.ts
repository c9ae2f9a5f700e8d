import { expect, test } from 'vitest';
import {
  acceptedRepresentations,
  matchesEntityTag,
  preferredLanguages,
} from '../../../src/web/linked-data/negotiation.js';

test.each([
  [undefined, 'ttl'],
  ['', 'ttl'],
  ['*/*', 'ttl'],
  ['text/*', 'ttl'],
  ['application/*', 'jsonld'],
  ['TEXT/HTML', 'html'],
  ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', 'html'],
  ['image/png, application/rdf+xml;q=0.1', 'rdf'],
  ['text/html;q=0.5, application/n-triples;q=0.6', 'nt'],
  ['application/json, text/turtle', 'json'],
  ['text/turtle, application/json', 'ttl'],
  ['text/turtle;q=0, */*', 'jsonld'],
  ['text/*;q=0.9, text/turtle; Q=0.1', 'html'],
  ['application/ld+json;profile="http://www.w3.org/ns/json-ld#expanded"', 'jsonld'],
  ['application/ld+json;profile="a, b;q=1";q=0.2, text/html;q=0.3', 'html'],
  ['text/turtle; charset=utf-8', 'ttl'],
  ['image/png', undefined],
  ['*/*;q=0', undefined],
  ['nonsense', undefined],
])('Accept: %s gives %s', (header, format) => {
  expect(acceptedRepresentations(header)[0]?.format).toBe(format);
});

test.each([
  [undefined, undefined, ['en']],
  ['de;q=0.5, pt-BR, fr;q=0', undefined, ['pt-br', 'pt', 'de', 'en']],
  ['de', 'ita', ['it', 'de', 'en']],
  ['*, <b>', undefined, ['en']],
])('Accept-Language: %s with ?lang=%s gives %j', (header, chosen, languages) => {
  expect(preferredLanguages(header, chosen)).toEqual(languages);
});

test.each([
  ['W/"a"', true],
  ['"a"', true],
  ['"b", W/"a"', true],
  ['*', true],
  ['"b"', false],
  [undefined, false],
])('If-None-Match: %s', (header, matches) => {
  expect(matchesEntityTag(header, 'W/"a"')).toBe(matches);
});
