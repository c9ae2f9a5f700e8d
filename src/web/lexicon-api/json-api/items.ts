import { groupBy } from '../../../base/grouping.js';
import type { InstalledLexicon } from '../../../wordnet/lexicons/installed.js';
import { distinctResources } from '../../../wordnet/model/resource.js';
import { Sense } from '../../../wordnet/model/sense.js';
import type { Synset } from '../../../wordnet/model/synset.js';
import { Word } from '../../../wordnet/model/word.js';
import type { Relation } from '../../../wordnet/results.js';
import type { Brief, Item } from './schemas.js';

export type Served = Word | Sense | Synset;

export function specifierOf({ id, version }: InstalledLexicon): string {
  return `${id}:${version}`;
}

/** Addresses are relative to `base`. */
export function lexiconItem(lexicon: InstalledLexicon, base: string): Item {
  const { version, label, language, license } = lexicon;
  const self = lexiconAddress(lexicon, base);
  return {
    id: specifierOf(lexicon),
    type: 'lexicon',
    attributes: { version, label, language, license },
    links: { self },
    relationships: Object.fromEntries(
      ['words', 'senses', 'synsets'].map((name) => [name, linkTo(`${self}/${name}`)]),
    ),
    included: [],
  };
}

export function resourceItem(resource: Served, base: string): Item {
  // One read answers the several questions that follow, and gives the term ids of the neighbours.
  resource.repository.statements.about(resource.key);
  const { links, embedded } = neighboursOf(resource, base);
  const relationships = Object.fromEntries([
    ...[...embedded].map(([name, targets]) => [name, { data: targets.map(identify) }]),
    ...Object.entries(links).map(([name, address]) => [name, linkTo(address)]),
    ['lexicon', linkTo(lexiconAddress(resource.lexicon, base))],
  ]);
  const included = distinctResources([...embedded.values()].flat()).map((target) => briefOf(target, base));
  return Object.assign(briefOf(resource, base), { relationships, included });
}

/** A document's `included`, which repeats neither itself nor the primary data (JSON:API, "Compound Documents"). */
export function gatherIncluded(items: readonly Item[]): Brief[] {
  const nameOf = ({ type, id }: Brief): string => `${type} ${id}`;
  const included = new Map(items.flatMap((item) => item.included).map((brief) => [nameOf(brief), brief]));
  for (const item of items) included.delete(nameOf(item));
  return [...included.values()];
}

/** The relationships that are given by a link, and those whose resources are included. */
function neighboursOf(
  resource: Served,
  base: string,
): { links: Record<string, string>; embedded: Map<string, Served[]> } {
  const self = addressOf(resource, base);
  if (resource instanceof Word) {
    return { links: { senses: `${self}/senses` }, embedded: new Map([['synsets', resource.synsets()]]) };
  }
  if (resource instanceof Sense) {
    const synset = resource.synset();
    return {
      links: { word: addressOf(resource.word(), base), ...(synset && { synset: addressOf(synset, base) }) },
      embedded: targetsByName([...resource.relations(), ...resource.synsetRelations()]),
    };
  }
  const relations = resource.relations().filter(({ name }) => name !== 'words');
  return {
    links: { members: `${self}/members` },
    embedded: new Map([['words', resource.words()], ...targetsByName(relations)]),
  };
}

function targetsByName(relations: Relation<Served>[]): Map<string, Served[]> {
  const groups = [...groupBy(relations, ({ name }) => name)];
  return new Map(groups.map(([name, group]) => [name, group.map(({ target }) => target)]));
}

function briefOf(resource: Served, base: string): Brief {
  const { id, type } = identify(resource);
  return { id, type, attributes: attributesOf(resource), links: { self: addressOf(resource, base) } };
}

function attributesOf(resource: Served): Brief['attributes'] {
  if (resource instanceof Word) return { pos: resource.pos, lemma: resource.lemma, forms: resource.forms() };
  return resource instanceof Sense ? {} : { pos: resource.pos, ili: resource.ili };
}

function identify(resource: Served): Pick<Brief, 'id' | 'type'> {
  if (resource instanceof Word) return { id: resource.id, type: 'word' };
  return { id: resource.id, type: resource instanceof Sense ? 'sense' : 'synset' };
}

function addressOf(resource: Served, base: string): string {
  return `${lexiconAddress(resource.lexicon, base)}/${identify(resource).type}s/${encodeURIComponent(resource.id)}`;
}

function lexiconAddress({ id, version }: InstalledLexicon, base: string): string {
  return `${base}/lexicons/${encodeURIComponent(id)}:${encodeURIComponent(version)}`;
}

function linkTo(related: string): { links: { related: string } } {
  return { links: { related } };
}
