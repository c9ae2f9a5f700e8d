import type { InjectOptions } from 'fastify';
import { readPackageText } from '../../../src/base/package.js';
import { datatypeOf, isLiteral, isOwn, languageOf, type Triple, textOf } from '../../../src/rdf/keys.js';
import { localName } from '../../../src/rdf/local-name.js';
import { abbreviate } from '../../../src/rdf/vocabulary.js';
import { deriveEnglishIpa } from '../../../src/teaching/sound/english.js';
import { ontologyTriples, shapeTriples } from '../../../src/validation/model.js';
import { readSummary } from '../../../src/validation/reports/summary.js';
import type { App } from '../../../src/web/context.js';
import { KnownData, listTexts, PSEUDO } from '../../support/pseudo-locale.js';
import { BASE, openStore } from '../../support/stores.js';

/** The names of the project, of formats and of licences. */
const NAMES =
  'Lemongrove, Turtle, JSON-LD, N-Triples, N-Quads, RDF/XML, JSON, XML, CSV, TSV, WN-LMF, Anki, CC BY, CC BY-SA';

const stringsIn = (value: unknown): string[] =>
  typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [String(value)];

/** A literal's text and tag, and an IRI by each of its short names. */
const spell = (triples: readonly Triple[]) =>
  [...new Set(triples.flat())].flatMap((key) =>
    isLiteral(key)
      ? [textOf(key), languageOf(key), abbreviate(datatypeOf(key))]
      : [
          key,
          abbreviate(key),
          isOwn(key) || abbreviate(key) !== key ? '' : localName(key),
          key.replace(/^\/id\/[^/]+\//, ''),
        ],
  );

export function knownData(dataDir: string) {
  const store = openStore(dataDir);
  const graphs = store.graphs().map(({ key }) => key);
  const notes = store
    .graphs()
    .flatMap(
      ({ key }) => readSummary(store, key)?.groups.flatMap(({ examples }) => stringsIn(examples)) ?? [],
    );
  const stored = spell(store.match({}));
  store.close();
  const credits = stringsIn(JSON.parse(readPackageText('data', 'credits.json')));
  return new KnownData().add([
    ...NAMES.split(', '),
    PSEUDO,
    ...graphs.map(localName),
    ...stored,
    ...stored.flatMap((word) =>
      (['n', 'v', 'a'] as const).flatMap((pos) => deriveEnglishIpa(word, pos) ?? []),
    ),
    ...notes,
    ...credits,
    ...Intl.supportedValuesOf('timeZone'),
    'UTC',
    'CET',
    'CEST',
    `${new URL(BASE).host}/rooms`,
  ]);
}

/** Asks for pages in the pseudo-locale, and keeps each text in them that is neither a message nor data. */
export class PseudoReader {
  readonly #leftovers = new Map<string, string>();
  readonly #data: KnownData;

  constructor(
    private readonly app: App,
    dataDir: string,
  ) {
    this.#data = knownData(dataDir);
  }

  /** `typed` is what visitors have sent, which a page may repeat. Redirects are followed. */
  async read(request: InjectOptions, cookie = '', typed: unknown[] = []) {
    const headers = { ...request.headers, cookie, accept: 'text/html', 'accept-language': PSEUDO };
    const response = await this.app.inject({ ...request, headers });
    const { location } = response.headers;
    if (typeof location === 'string' && location.startsWith('/')) {
      const set = response.cookies.filter(({ name }) => name !== 'lemongrove_ui');
      const cookies = [...set.map(({ name, value }) => `${name}=${encodeURIComponent(value)}`), cookie];
      return this.read({ url: location }, cookies.join('; '), typed);
    }
    if (!String(response.headers['content-type']).startsWith('text/html')) return response;
    const url = String(request.url);
    const data = new KnownData(this.#data).add([...stringsIn(typed), ...this.#dataOf(url)]);
    for (const shown of listTexts(response.body)) {
      if (!data.explains(shown))
        this.#leftovers.set(shown.text.trim(), `${request.method ?? 'GET'} ${url.slice(0, 50)}`);
    }
    return response;
  }

  /** Follows links, to at most so many pages whose addresses have one shape. */
  async crawl(starts: string[], cookie: string, typed: unknown[], most = 60) {
    const [paths, counts] = [new Set(starts), new Map<string, number>()];
    for (const url of paths) {
      const shape = url.replace(/(?<=.\/)[^/?]+|(?<==)[^&]+/g, (part) =>
        /^[a-z]+$/.test(part) ? part : '*',
      );
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
      if (counts.get(shape)! > most) continue;
      const { body } = await this.read({ url }, cookie, typed);
      for (const [, path] of body.matchAll(/<a [^>]*href="(\/[^"#]*)/g)) {
        if (!/^\/(?:api\/|dumps)|[?;](?:format|query)=/.test(path!))
          paths.add(path!.replaceAll('&amp;', '&').replaceAll('&#39;', "'"));
      }
    }
  }

  takeLeftovers() {
    const found = [...this.#leftovers].map(([text, where]) => `${where}: ${text}`);
    this.#leftovers.clear();
    return found;
  }

  /** These pages show a document that is not in the store. */
  #dataOf(url: string): string[] {
    if (/^\/api\b/.test(url)) {
      const texts = stringsIn(this.app.swagger());
      return [
        'GET POST PUT PATCH DELETE',
        ...texts,
        ...texts.map((text) => text.replace(/^./, (it) => it.toUpperCase())),
      ];
    }
    // The heading of a column is a variable of the query.
    if (url.startsWith('/sparql')) return ['s', 'o'];
    const model = /^\/(?:ontology|shapes)|w3id/.test(url) ? [...ontologyTriples(), ...shapeTriples()] : [];
    return [...spell(model), ...model.flat().map(localName)];
  }
}
