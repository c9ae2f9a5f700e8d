import autocannon from 'autocannon';
import { skos } from '../src/rdf/vocabulary.js';
import { openStore } from '../test/support/stores.js';

export const CONNECTIONS = 16;

/** How many requests measure each, and the share of a bare route's rate that it should reach. */
export const FORMATS = [
  { name: 'Turtle', accept: 'text/turtle', requests: 15_000, share: 0.07 },
  { name: 'JSON-LD', accept: 'application/ld+json', requests: 15_000, share: 0.03 },
  { name: 'HTML', accept: 'text/html', requests: 8000, share: 0.03 },
];

/** Sends so many requests, all of which must succeed, and gives autocannon's result. */
export async function loadSynsets(url: string, accept: string, amount: number, nextPath?: () => string) {
  const result = await autocannon({
    url,
    amount,
    connections: CONNECTIONS,
    headers: { accept },
    sampleInt: 20,
    requests: [nextPath ? { setupRequest: (request: object) => ({ ...request, path: nextPath() }) } : {}],
  });
  if (result['2xx'] !== amount) throw new Error(`Only ${result['2xx']} of ${amount} requests succeeded.`);
  return result;
}

/** Gives each of WordNet's synsets at most once, in random order. */
export function synsetDealer(dataDir: string) {
  const store = openStore(dataDir);
  const paths = store.subjects(skos('inScheme'), '/id/pwn');
  store.close();
  return () => {
    const index = Math.floor(Math.random() * paths.length);
    const path = paths[index]!;
    paths[index] = paths.at(-1)!;
    paths.pop();
    return path;
  };
}
