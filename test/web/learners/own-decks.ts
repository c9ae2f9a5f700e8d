import { ME, type Visitor } from '../../support/learners.js';

export const DECKS = `${ME}/decks`;
export const ILI = 'http://globalwordnet.org/ili/';

export const words = ({ terms }: { terms: { word: string; concept: string }[] }) =>
  terms.map(({ word, concept }) => `${word}:${concept.replace(ILI, '')}`).join(' ');

export const paste = async (learner: Visitor, text: string, title = 'Mine', language = 'en') =>
  (await learner.send('POST', DECKS, { title, language, text })).json();

export async function upload(learner: Visitor, url: string, name: string, bytes: Uint8Array, fields = {}) {
  const form = new FormData();
  for (const [field, value] of Object.entries({ title: 'Film', language: 'it', text: '', ...fields }))
    form.set(field, value);
  form.set('file', new File([bytes], name));
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type') };
  return learner.send('POST', url, Buffer.from(await encoded.arrayBuffer()), headers);
}

/** Rows are pasted with tabs, as a spreadsheet gives them. */
export const pastePairs = async (learner: Visitor, rows: string[][] | string, language = 'it', to = 'en') => {
  const text = typeof rows === 'string' ? rows : rows.map((cells) => cells.join('\t')).join('\n');
  const body = { title: 'Lesson', language, translation_language: to, text };
  return (await learner.send('POST', DECKS, body)).json();
};

export const pairs = ({ terms }: { terms: { word: string; translation?: string }[] }) =>
  terms.map(({ word, translation }) => [word, translation]);

export const start = async (learner: Visitor, deck: string, more: object = {}) => {
  const settings = {
    source_language: 'en',
    target_language: 'it',
    pos: 'noun',
    difficulty: 'easy',
    rounds: 4,
  };
  return (await learner.send('POST', '/api/v1/game/start', { ...settings, deck, ...more })).json();
};

export const SWAHILI = [
  ['meza', 'table'],
  ['kiti', 'chair, seat'],
  ['asante sana', 'thank you: very much'],
  ['ng’ombe', '100% cow'],
];
