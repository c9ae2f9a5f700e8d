import type { SynsetRecord } from '../formats/records.js';
import { idOf, isIliId } from '../rdf/iris.js';
import { type Key, toIri } from '../rdf/keys.js';
import { basePos, type Pos } from '../rdf/parts-of-speech.js';
import { describeLexicon, summarise } from '../wordnet/lexicons.js';
import { groupRelations, type Meaning, readContents, textsOf, type Word } from './contents.js';
import type { ExportJob } from './job.js';

/** One plain document: `lexicons`, `synsets` by id, ranked synsets under `lemmas`, and `exceptions`. */
export function* exportJson(job: ExportJob): Generator<string> {
  const lexicons = job.graphs.map((key) => ({
    ...summarise(describeLexicon(job.store, key)),
    iri: toIri(key, job.base),
  }));
  const nameOf = uniqueNames(job.base);
  const words: Word[][] = [];
  yield `{\n"lexicons": ${JSON.stringify(lexicons)},\n`;
  yield* writeObject('synsets', readSynsets(job, nameOf, words), ',');
  const ranked = (homographs: Word[]): string[] =>
    homographs
      .flatMap(({ meanings }) => meanings)
      .sort((one, other) => one.number - other.number)
      .map(({ synset }) => nameOf(synset));
  const lemmas = (inflecting: Word[]): string[] => inflecting.map(({ lemma }) => lemma);
  yield* writeObject(
    'lemmas',
    index(words.flat(), ({ lemma }) => [lemma], ranked),
    ',',
  );
  yield* writeObject(
    'exceptions',
    index(words.flat(), ({ forms }) => forms, lemmas),
    '',
  );
  yield '}\n';
}

/** Each lexicon's words are added to `words` on the way. */
function* readSynsets(
  job: ExportJob,
  nameOf: (key: Key) => string,
  words: Word[][],
): Generator<[string, object]> {
  const written = new Set<Key>();
  for (const graph of job.graphs) {
    const contents = readContents(job, graph);
    words.push(contents.words);
    let repeated = 0;
    for (const [synset, members] of contents.synsets) {
      if (written.has(synset.id)) repeated++;
      else yield [nameOf(synset.id), { ...toPlain(synset, members, nameOf, job.base), lexicon: idOf(graph) }];
      written.add(synset.id);
    }
    if (repeated > 0)
      job.warn(`${repeated} synsets of ${idOf(graph)} are given as an earlier lexicon describes them.`);
  }
}

function toPlain(
  synset: SynsetRecord,
  members: Meaning[],
  nameOf: (key: Key) => string,
  base: string,
): object {
  const definitions = textsOf(synset.definitions);
  return {
    id: nameOf(synset.id),
    iri: toIri(synset.id, base),
    ili: synset.ili && isIliId(synset.ili) ? synset.ili : null,
    pos: synset.pos ?? null,
    lemmas: members.map(({ word }) => word.lemma),
    definition: definitions[0] ?? null,
    otherDefinitions: definitions.length > 1 ? definitions.slice(1) : undefined,
    examples: textsOf(synset.examples),
    lexfile: synset.lexfile ?? null,
    relations: Object.fromEntries(groupRelations(synset.relations, nameOf)),
  };
}

/** A synset goes by its id or, where another lexicon's has taken that, by its IRI. */
function uniqueNames(base: string): (key: Key) => string {
  const owners = new Map<string, Key>();
  return (key) => {
    const id = idOf(key);
    if (!owners.has(id)) owners.set(id, key);
    return owners.get(id) === key ? id : toIri(key, base);
  };
}

/** For each spelling in turn, what its words give under each part of speech. */
function* index(
  words: readonly Word[],
  spellingsOf: (word: Word) => string[],
  valuesOf: (words: Word[]) => string[],
): Generator<[string, object]> {
  const bySpelling = new Map<string, Word[]>();
  for (const word of words) {
    for (const spelling of spellingsOf(word))
      if (!bySpelling.get(spelling)?.push(word)) bySpelling.set(spelling, [word]);
  }
  for (const spelling of [...bySpelling.keys()].sort()) {
    const found = bySpelling.get(spelling) ?? [];
    const under = (pos: Pos): string[] => [
      ...new Set(valuesOf(found.filter((word) => basePos(word.pos) === pos))),
    ];
    const classes = [...new Set(found.map(({ pos }) => basePos(pos)))].sort();
    yield [spelling, Object.fromEntries(classes.map((pos) => [pos, under(pos)]))];
  }
}

/** One member to a line. */
function* writeObject(name: string, members: Iterable<[string, object]>, end: string): Generator<string> {
  yield `"${name}": {`;
  let separator = '\n';
  for (const [key, value] of members) {
    yield `${separator}${JSON.stringify(key)}: ${JSON.stringify(value)}`;
    separator = ',\n';
  }
  yield `\n}${end}\n`;
}
