import { POS_NAMES } from '../../rdf/parts-of-speech.js';
import { viewMatch, viewTranslation } from '../../wordnet/json-views.js';
import { HOLONYMS, HYPERNYMS, HYPONYMS, MERONYMS } from '../../wordnet/model/relation-groups.js';
import type { Sense } from '../../wordnet/model/sense.js';
import type { Synset } from '../../wordnet/model/synset.js';
import type { Tree } from '../../wordnet/results.js';
import type { Match, MatchKind } from '../../wordnet/search/results.js';
import { ROOT } from '../../wordnet/taxonomy/hypernyms.js';
import type { Comparison, Measure } from '../../wordnet/taxonomy/similarity.js';

const TREES = { hypernyms: HYPERNYMS, hyponyms: HYPONYMS, meronyms: MERONYMS, holonyms: HOLONYMS };
type TreeName = keyof typeof TREES;

export interface DisplayOptions extends Partial<Record<TreeName, boolean>> {
  depth?: number;
  to?: string;
}

/** No real taxonomy comes near it, and it keeps the drawing of a faulty one within the stack. */
const DEEPEST_TREE = 200;

const MATCH_NOTES: Record<MatchKind, string> = {
  exact: '',
  form: ', by one of its forms',
  normalized: ', ignoring case and accents',
  lemmatized: ', by its base form',
};

const MEASURE_NAMES: Record<Measure, string> = {
  path: 'Path',
  wup: 'Wu-Palmer',
  lch: 'Leacock-Chodorow',
  res: 'Resnik',
  jcn: 'Jiang-Conrath',
  lin: 'Lin',
};

export function formatMatch({ word, match }: Match, options: DisplayOptions): string {
  const pos = POS_NAMES[word.pos].replace('_pos', '').replace('_', ' ');
  const heading = `${word.lemma}  (${pos}, ${word.lang}, ${word.lexicon.id}${MATCH_NOTES[match]})`;
  const senses = word.senses().flatMap((sense, index) => {
    const [first, ...rest] = senseLines(sense, options);
    return [`${String(index + 1).padStart(3)}. ${first}`, ...rest.map((line) => `     ${line}`)];
  });
  return [heading, ...senses].join('\n');
}

function senseLines(sense: Sense, options: DisplayOptions): string[] {
  const synset = sense.synset();
  const definition = sense.definitions()[0] ?? synset?.gloss();
  const lines = [synset ? nameOf(synset) : `[${sense.id}]`];
  if (definition) lines.push(oneLine(definition.text));
  for (const example of [...sense.examples(), ...(synset?.examples() ?? [])]) {
    lines.push(/^["“]/.test(example) ? oneLine(example) : `"${oneLine(example)}"`);
  }
  if (options.to) {
    const lemmas = new Set(sense.translate({ lang: options.to }).map((found) => found.word().lemma));
    lines.push(`${options.to}: ${[...lemmas].join(', ') || '(no translation)'}`);
  }
  for (const [name, tree] of synset ? growTrees(synset, options) : []) {
    if (tree.children.length > 0) lines.push(`${name}:`);
    drawBranches(tree, '', lines);
  }
  return lines;
}

function growTrees(synset: Synset, options: DisplayOptions): [TreeName, Tree<Synset>][] {
  const depth = Math.min(options.depth ?? DEEPEST_TREE, DEEPEST_TREE);
  const names = (Object.keys(TREES) as TreeName[]).filter((name) => options[name]);
  return names.map((name) => [name, synset.tree(TREES[name], { depth })]);
}

function drawBranches({ children }: Tree<Synset>, indent: string, lines: string[]): void {
  for (const [index, child] of children.entries()) {
    const isLast = index === children.length - 1;
    const kind = /^(instance)_|^(?:holo|mero)_(.+)/
      .exec(child.relation ?? '')
      ?.slice(1)
      .join('');
    const label = `${kind ? `(${kind}) ` : ''}${nameOf(child.node)}${child.repeated ? ' …' : ''}`;
    lines.push(`${indent}${isLast ? '└─' : '├─'} ${label}`);
    drawBranches(child, indent + (isLast ? '   ' : '│  '), lines);
  }
}

/** What the HTTP API gives for a match, with the senses that the terminal shows. */
export function matchToJson(match: Match, options: DisplayOptions): object {
  const senses = match.word.senses().map((sense) => {
    const synset = sense.synset();
    const trees = synset ? growTrees(synset, options) : [];
    return {
      id: sense.id,
      synset: synset?.id ?? null,
      lemmas: synset?.lemmas() ?? [],
      definition: (sense.definitions()[0] ?? synset?.gloss())?.text ?? null,
      examples: [...sense.examples(), ...(synset?.examples() ?? [])],
      translations: options.to && (synset?.translate({ lang: options.to }) ?? []).map(viewTranslation),
      ...Object.fromEntries(trees.map(([name, tree]) => [name, tree.children.map(treeToJson)])),
    };
  });
  return { ...viewMatch(match), senses };
}

function treeToJson({ node, relation, repeated, children }: Tree<Synset>): object {
  return { id: node.id, lemmas: node.lemmas(), relation, repeated, children: children.map(treeToJson) };
}

export function formatComparison(
  ends: readonly Synset[],
  { distance, path, lowestCommonHypernyms, similarity }: Comparison,
): string {
  const steps = path.map((synset, index) => {
    const rises = synset.id === ROOT || path[index - 1]?.hypernyms().some((above) => above.equals(synset));
    return `${index === 0 ? ' ' : rises ? '↑' : '↓'} ${nameOf(synset)}`;
  });
  const unjoined = [
    ...ends.map((synset) => `  ${nameOf(synset)}`),
    'They have no hypernym in common. --simulate-root gives them one.',
  ];
  const facts: [string, string][] = [
    ['Distance', String(distance ?? 'none')],
    ['Lowest common hypernym', lowestCommonHypernyms.map(nameOf).join('; ') || 'none'],
    ...Object.entries(similarity).map(([measure, score]): [string, string] => [
      MEASURE_NAMES[measure as Measure],
      score?.toFixed(4) ?? 'undefined',
    ]),
  ];
  return [
    ...(distance === null ? unjoined : steps),
    '',
    ...facts.map(([name, value]) => name.padEnd(24) + value),
  ].join('\n');
}

function nameOf(synset: Synset): string {
  return synset.id === ROOT ? '(simulated root)' : `${oneLine(synset.label().text)}  [${synset.id}]`;
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
