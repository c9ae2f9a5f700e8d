import { expect, test } from 'vitest';
import { folderOf, importsOf, SOURCES } from './sources.js';

/** From the top down. A folder may import from its own row and from those below. */
const LAYERS = [
  ['index.ts', 'cli', 'web', 'library', 'client'],
  ['classes'],
  ['learners'],
  ['quiz'],
  ['ingest', 'export', 'backup'],
  ['decks'],
  ['teaching'],
  ['validation'],
  ['formats'],
  ['wordnet'],
  ['sparql'],
  ['store', 'state'],
  ['languages'],
  ['rdf'],
  ['base'],
];

/** A word has senses, a sense has a synset and a synset has words, so the types of these name one another. */
const OBJECT_MODEL = 'borrowing members numbering relatable repository resource sense synset word'
  .split(' ')
  .map((name) => `wordnet/model/${name}.ts`);

const IMPORTS = [...SOURCES.keys()].flatMap((from) => importsOf(from).map((to) => [from, to] as const));

const layerOf = (path: string) => LAYERS.findIndex((row) => row.includes(folderOf(path)));

/** Each circle of imports between groups of files, as `a → b → a`. */
function findCircles(groupOf: (path: string) => string): string[] {
  const targets = new Map<string, Set<string>>();
  for (const [from, to] of IMPORTS.map((pair) => pair.map(groupOf) as [string, string])) {
    if (from !== to) targets.set(from, (targets.get(from) ?? new Set<string>()).add(to));
  }
  const [circles, seen] = [[] as string[], new Set<string>()];
  function visit(group: string, trail: string[]) {
    if (trail.includes(group)) circles.push([...trail.slice(trail.indexOf(group)), group].join(' → '));
    if (seen.has(group)) return;
    seen.add(group);
    for (const target of targets.get(group) ?? []) visit(target, [...trail, group]);
  }
  for (const group of targets.keys()) visit(group, []);
  return circles;
}

test('every folder has its layer', () => {
  expect(new Set([...SOURCES.keys()].map(folderOf))).toEqual(new Set(LAYERS.flat()));
});

test('imports point down the layers', () => {
  expect(IMPORTS.filter(([from, to]) => layerOf(to) < layerOf(from))).toEqual([]);
});

test('no folders import each other', () => {
  expect(findCircles(folderOf)).toEqual([]);
});

test('no files import each other, even for types, outside the object model', () => {
  expect(findCircles((path) => (OBJECT_MODEL.includes(path) ? 'the object model' : path))).toEqual([]);
});

test('the search for circles finds that of the object model', () => {
  expect(findCircles((path) => path)).not.toEqual([]);
});
