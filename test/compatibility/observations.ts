import { open } from '../../src/index.js';
import { cli } from '../support/cli.js';
import { TestPlayer } from '../support/rooms.js';
import type { People } from './people.js';
import { BASE, ME, type Site } from './site.js';

// What the product says of a data directory. It is recorded with each fixture, and must stay true of it.

export async function askCommand(dataDir: string) {
  const ask = async (command: string) => JSON.parse(await cli(dataDir, ...command.split(' '), '--json'));
  const [lexicons, decks, levels] = await Promise.all(['lexicons', 'deck list', 'levels list'].map(ask));
  return { lexicons, decks, levels };
}

/** Each statement as one line, of the graphs that match. */
export async function listStatements(dataDir: string, graphs = '') {
  const grove = open({ dataDir, base: BASE });
  const rows = await grove.select(`SELECT * { GRAPH ?g { ?s ?p ?o } FILTER regex(str(?g), "${graphs}") }`);
  grove.close();
  return rows.map(({ g, s, p, o }) => {
    const kind = o!.termType === 'Literal' ? o!.language || o!.datatype.value : '';
    return [
      ...[g!, s!, p!, o!].map((term) => (term.termType === 'BlankNode' ? '[]' : term.value)),
      kind,
    ].join(' ');
  });
}

export async function askServer({ address }: Site, { cookies, sharedDeck, room }: People) {
  const get = async (path: string, cookie = '') => {
    const response = await fetch(address + path, { headers: { cookie, accept: 'application/json' } });
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return response.json();
  };
  async function askOf(cookie: string) {
    const { decks, ...data } = await get(`${ME}/export`, cookie);
    const { games, streak, reviews, mastery, bestScores } = await get(`${ME}/stats`, cookie);
    // The deck's terms are compared below, since Turtle can say the same in other words.
    const ownDecks = decks.map(({ turtle: _, ...deck }: { turtle: string }) => deck);
    return { ...data, ownDecks, stats: { games, streak, reviews, mastery, bestScores } };
  }
  const { players, status, round, settings, you } = await get(`/api/v1/rooms/${room.code}`, cookies.ada);
  return {
    ada: await askOf(cookies.ada),
    bo: await askOf(cookies.bo),
    // Fixtures of state formats 1 and 2 have no teacher.
    reports: cookies.teacher && (await get(`${ME}/export`, cookies.teacher)).reports,
    sharedDeck: await get(sharedDeck),
    room: { players, status, round, settings, you },
    comparison: await get('/api/v1/compare?a=yard-lemon&b=yard-pear'),
    translation: await get('/api/v1/translate?ref=yard-coffee&lang=it'),
    found: await get('/api/v1/lookup?q=geese'),
  };
}

export function playerWith({ address }: Site, cookie: string) {
  return Object.assign(new TestPlayer(address, 'A returning player'), { cookie });
}
