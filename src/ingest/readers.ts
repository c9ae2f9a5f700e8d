import type { Reader } from '../formats/reader.js';

/** Each source has a thread of its own, which should not have to load every parser. */
function loading(load: () => Promise<Reader>): Reader {
  return async (...parameters) => (await load())(...parameters);
}

export const READERS = {
  glossary: loading(async () => (await import('../formats/glossary.js')).readGlossary),
  'gwn-json': loading(async () => (await import('../formats/gwn-json.js')).readGwnJson),
  ili: loading(async () => (await import('../formats/ili.js')).readIliFile),
  kyoto: loading(async () => (await import('../formats/older-xml/kyoto.js')).readKyotoLmf),
  lmf: loading(async () => (await import('../formats/lmf/reader.js')).readLmf),
  'oewn-source': loading(async () => (await import('../formats/oewn-source/reader.js')).readOewnSource),
  'omw-tab': loading(async () => (await import('../formats/omw-tab/reader.js')).readOmwTab),
  rdf: loading(async () => (await import('../formats/rdf/reader.js')).readRdf),
  starter: loading(async () => (await import('../formats/starter-lexicons.js')).readStarter),
  'synset-list': loading(async () => (await import('../formats/synset-list.js')).readSynsetList),
  visdic: loading(async () => (await import('../formats/older-xml/visdic.js')).readVisDic),
  wndb: loading(async () => (await import('../formats/wndb/reader.js')).readWndb),
  'word-list': loading(async () => (await import('../formats/word-list/reader.js')).readWordList),
} satisfies Record<string, Reader>;
