import { z } from 'zod';
import { message } from '../../../base/messages/phrase.js';
import type { Translator } from '../../../base/messages/translator.js';
import type { Synset } from '../../../wordnet/model/synset.js';
import { ROOT } from '../../../wordnet/taxonomy/hypernyms.js';
import { compare, MEASURES } from '../../../wordnet/taxonomy/similarity.js';
import { posName } from '../../languages/names.js';
import { optional } from '../../lexicon-api/parameters.js';
import { wordField } from '../../linked-data/query.js';
import { type WordView, withQuery } from '../links.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { CANVAS_WIDTH, CENTRE, CENTRES, type Drawing, drawLeaf, LEAF_HEIGHT } from './leaves.js';
import { glossOf } from './texts.js';
import { linkTo } from './words.js';

const compareQuery = z.object({
  a: wordField,
  b: wordField,
  lexicon: optional(z.string()),
  simulate_root: optional(z.stringbool()),
});

export function comparePage(
  site: Site,
  languages: readonly string[],
  query: unknown,
  t: Translator,
): ResourcePage {
  const { lexicon, simulate_root: simulateRoot, ...typed } = compareQuery.parse(query);
  const pathWith = (changes: Record<string, string>): string =>
    withQuery('/compare', {
      ...typed,
      lexicon,
      simulate_root: simulateRoot ? 'true' : undefined,
      ...changes,
    });
  const ends = (['a', 'b'] as const).map((name) => {
    const text = typed[name] ?? '';
    const [synset, ...others] = findCandidates(site, text, lexicon);
    return {
      name,
      synset,
      label: message(name === 'a' ? 'compare.from' : 'compare.to'),
      typed: text,
      isUnknown: text !== '' && !synset,
      chosen: synset ? senseView(synset, languages) : null,
      others: others.map((other) => ({
        ...senseView(other, languages),
        path: pathWith({ [name]: other.id }),
      })),
    };
  });
  const [a, b] = ends.map(({ synset }) => synset);
  return {
    template: 'dictionary/compare',
    styles: ['dictionary', 'search-box', 'finding', 'drawing'],
    title:
      a && b
        ? message('compare.between', { a: linkTo(a).text, b: linkTo(b).text })
        : message('compare.heading'),
    scripts: ['search'],
    ends,
    lexicon,
    simulateRoot,
    rootedPath: !simulateRoot && pathWith({ simulate_root: 'true' }),
    comparison: a && b ? comparisonView(a, b, simulateRoot, t) : null,
  };
}

/** The synset that a ref names and the other senses of its first word, or all the senses of a word. */
function findCandidates(site: Site, text: string, lexicon: string | undefined): Synset[] {
  const named = text ? site.wordnet.findSynset(text, { lexicon }) : undefined;
  if (!named) return site.wordnet.synsets(text, { lexicon });
  return [named, ...(named.words()[0]?.synsets() ?? []).filter((other) => !other.equals(named))];
}

function senseView(synset: Synset, languages: readonly string[]): object {
  return { word: linkTo(synset), pos: posName(synset.pos), gloss: glossOf(synset, languages) };
}

function comparisonView(a: Synset, b: Synset, simulateRoot: boolean | undefined, t: Translator): object {
  const { distance, path, lowestCommonHypernyms, similarity } = compare(a, b, { simulateRoot });
  return {
    steps: distance !== null && message('compare.distance', { count: distance }),
    shared: lowestCommonHypernyms.map((synset) => showStep(synset, t)),
    drawing: path.length > 0 && drawPath(path, t),
    measures: MEASURES.map((measure) => {
      const score = similarity[measure];
      return {
        name: message(`measure.${measure}.name`),
        explanation: message(`measure.${measure}.about`),
        score:
          score === null ? null : t.number(score, { minimumFractionDigits: 3, maximumFractionDigits: 3 }),
      };
    }),
  };
}

function showStep(synset: Synset, t: Translator): WordView {
  return synset.key === ROOT
    ? { text: t.message('compare.root'), lang: t.locale, href: null }
    : linkTo(synset);
}

const [TOP, ROW] = [40, LEAF_HEIGHT + 18];

/** The concept where the two meet is a lemon, from which a branch hangs down to each. */
function drawPath(path: readonly Synset[], t: Translator): Drawing {
  const climbs = (from: Synset, to: Synset | undefined): boolean =>
    to !== undefined && (to.key === ROOT || from.hypernyms().some((above) => above.equals(to)));
  const peak = path.findIndex((synset, index) => !climbs(synset, path[index + 1]));
  const branches = { left: path.slice(0, peak).reverse(), right: path.slice(peak + 1) };
  const leaves = [drawLeaf(showStep(path[peak] as Synset, t), 'lemon', TOP, 'lemon', '')];
  const rowAt = (index: number): number => TOP + 20 + (index + 1) * ROW;
  let stems = '';
  for (const place of ['left', 'right'] as const) {
    const [branch, x] = [branches[place], CENTRES[place]];
    if (branch.length > 0)
      stems += `M${CENTRE} ${TOP}Q${x} ${TOP} ${x} ${rowAt(0)}V${rowAt(branch.length - 1)}`;
    for (const [index, synset] of branch.entries()) {
      const kind = index === branch.length - 1 ? 'broader' : 'narrower';
      leaves.push(drawLeaf(showStep(synset, t), place, rowAt(index), kind, ''));
    }
  }
  const height = rowAt(Math.max(branches.left.length, branches.right.length) - 1) + LEAF_HEIGHT / 2 + 4;
  return { width: CANVAS_WIDTH, height, stems, leaves };
}
