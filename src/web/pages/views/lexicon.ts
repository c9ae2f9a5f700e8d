import { joined, languageLabel, message, type Phrase } from '../../../base/messages/phrase.js';
import { type Key, textOf } from '../../../rdf/keys.js';
import { relationOf } from '../../../rdf/relations.js';
import { dct, rdfs, schema, wn } from '../../../rdf/vocabulary.js';
import { webAddress } from '../../../rdf/web-address.js';
import { titleOf } from '../../../validation/codes.js';
import { readSummary } from '../../../validation/reports/summary.js';
import type { InstalledLexicon } from '../../../wordnet/lexicons/installed.js';
import { countByPos } from '../../../wordnet/search/listing.js';
import { messageOr, posName } from '../../languages/names.js';
import { pathOf } from '../links.js';
import type { Site } from '../site.js';
import { type Fact, listFacts } from './facts.js';
import { nameRelation } from './relation-names.js';

const RELATIONS_IN_THE_CHART = 10;

/** A lexicon's statistics, credits and validation summary. */
export function lexiconOverview(site: Site, lexicon: InstalledLexicon): object {
  const { store, repository } = site;
  const { key } = lexicon;
  const stated = (predicate: Key): string => textOf(store.object(key, predicate, key) ?? '');
  const uses = store.predicateCounts(key);
  const graph = repository.graphOf(key);
  const byPos = (kind: 'word' | 'synset'): [Phrase, number][] =>
    [...(graph ? countByPos(repository, graph, kind) : [])].map(([pos, count]) => [posName(pos), count]);
  const relations = [...uses].flatMap(([predicate, count]): [Phrase, number][] => {
    const relation = relationOf(predicate);
    return relation ? [[nameRelation(relation).name, count]] : [];
  });
  const { entries, senses, synsets } = lexicon;
  const totals = { entries, senses, synsets, linked: uses.get(wn('ili')) ?? 0 };
  return {
    description: stated(dct('description')) || stated(rdfs('comment')),
    totals: Object.entries(totals).map(([name, count]) => ({
      name: message(`lexicon.total.${name}`, { count }),
      count: { number: count },
    })),
    charts: [
      chart('lexicon.chart.entries', byPos('word')),
      chart('lexicon.chart.synsets', byPos('synset')),
      chart('lexicon.chart.relations', relations, RELATIONS_IN_THE_CHART),
    ].filter(({ bars }) => bars.length > 0),
    license: lexicon.license,
    licenseAddress: webAddress(lexicon.license),
    homepage: webAddress(stated(schema('url'))),
    documents: [
      { name: message('lexicon.licenceText'), text: store.attachment(key, 'LICENSE') },
      { name: message('fact.rights'), text: stated(dct('rights')) },
      { name: message('lexicon.notes'), text: store.attachment(key, 'README') },
    ].filter(({ text }) => text),
    facts: [
      ...listFacts([
        ['fact.id', lexicon.id],
        ['fact.version', lexicon.version],
        ['fact.language', joined([languageLabel(lexicon.language), `(${lexicon.language})`], ' ')],
        ['fact.contact', stated(schema('email'))],
      ]),
      ...creditFacts(stated),
    ],
    validation: validationView(site, key),
  };
}

function creditFacts(stated: (predicate: Key) => string): Fact[] {
  const names = ['creator', 'publisher', 'contributor', 'source', 'date'];
  return listFacts(names.map((name) => [`fact.${name}`, stated(dct(name))]));
}

function chart(
  captionKey: string,
  counts: [Phrase, number][],
  most?: number,
): { caption: Phrase; bars: object[] } {
  const sorted = counts.toSorted(([, a], [, b]) => b - a).slice(0, most);
  const longest = sorted[0]?.[1] ?? 1;
  const bars = sorted.map(([name, count]) => ({
    name,
    count: { number: count },
    percent: Math.max(1, Math.round((100 * count) / longest)),
  }));
  return { caption: message(captionKey), bars };
}

function validationView({ store }: Site, key: Key): object | null {
  const summary = readSummary(store, key);
  if (!summary) return null;
  return {
    errors: summary.errors,
    warnings: summary.warnings,
    findings: summary.groups.map(({ code, severity, title, count, examples }) => ({
      code,
      name: messageOr(`finding.${code}`, titleOf(code)),
      // A shape brings its own message.
      shape: title !== titleOf(code) && title,
      count: { number: count },
      // What had an error was left out, and so has no page.
      examples: examples.map(({ key: subject, ...example }) => ({
        ...example,
        path: subject && severity !== 'error' ? pathOf(subject) : null,
      })),
    })),
  };
}
