import { groupBy } from '../../base/grouping.js';
import { splitWords } from '../language-data.js';
import type { VerbRules } from './verb-rules.js';

/** By tense: its cells, each with its variants, the usual one first. */
export type Paradigm = Record<string, string[][]>;

/** A stem's letter, or none for a whole form, and what follows it. */
type Pattern = [stem: string, ending: string];

interface CompiledClass {
  stems: Record<string, string>;
  tenses: [id: string, cells: Pattern[][]][];
  /** By a stem's letter. */
  endings: Map<string, Set<string>>;
}

/** One line of a class's verbs. */
export interface Model {
  root: string;
  reach: 'alone' | 'compounds' | 'ending';
  stems: Record<string, string>;
  verbClass: CompiledClass;
}

/** Conjugates single verbs, with no pronoun or particle, and finds the verbs that a form may belong to. */
export class VerbModels {
  readonly #byRoot: Map<string, Model[]>;
  readonly #ending: RegExp;
  readonly #prefixes: RegExp;
  #byStem: Map<string, { stem: string; root: string; endings: Set<string> }[]> | undefined;

  constructor({ classes, ending, prefixes }: VerbRules) {
    this.#ending = new RegExp(ending, 'u');
    this.#prefixes = new RegExp(`^(?:${prefixes}){0,3}$`, 'u');
    const models = Object.entries(classes).flatMap(([name, { verbs }]) => {
      const verbClass = compileClass(classes, name);
      return verbs.map((line): Model => {
        const [, mark = '', root = '', stems = ''] = /^([-^]?)(\S+)(.*)$/.exec(line) ?? [];
        const reach = mark === '^' ? 'alone' : mark === '-' ? 'ending' : 'compounds';
        return { root, reach, stems: parseStems(stems), verbClass };
      });
    });
    models.sort((a, b) => Number(b.reach === 'alone') - Number(a.reach === 'alone'));
    this.#byRoot = groupBy(models, ({ root }) => root);
  }

  modelOf(verb: string): Model | undefined {
    for (let at = 0; at < verb.length; at++) {
      const fits = ({ reach }: Model): boolean =>
        at === 0 || reach === 'ending' || (reach === 'compounds' && this.#prefixes.test(verb.slice(0, at)));
      const model = this.#byRoot.get(verb.slice(at))?.find(fits);
      if (model) return model;
    }
    return undefined;
  }

  conjugate(verb: string, model: Model): Paradigm {
    const prefix = verb.slice(0, -model.root.length);
    const stems: Record<string, string[]> = {};
    const spell = ([letter, ending]: Pattern): string[] => {
      stems[letter] ??= this.#stemsOf(model, letter);
      return stems[letter].map((stem) => prefix + stem + ending);
    };
    return Object.fromEntries(
      model.verbClass.tenses.map(([id, cells]) => [id, cells.map((cell) => cell.flatMap(spell))]),
    );
  }

  /** The infinitives that a form's stem and ending point to. The caller must check them. */
  guess(form: string): Set<string> {
    this.#byStem ??= this.#indexStems();
    const verbs = new Set<string>();
    for (let end = form.length; end >= Math.max(0, form.length - LONGEST_ENDING); end--) {
      const ending = form.slice(end);
      for (let start = 0; start <= end; start++) {
        for (const { root, endings } of this.#byStem.get(form.slice(start, end)) ?? [])
          if (endings.has(ending)) verbs.add(form.slice(0, start) + root);
      }
    }
    return verbs;
  }

  #stemsOf(model: Model, letter: string): string[] {
    if (letter === '') return [''];
    if (letter === 'A') return [model.root.replace(this.#ending, '')];
    return parseCell(model.stems[letter] ?? model.verbClass.stems[letter] ?? '').flatMap(([base, ending]) =>
      this.#stemsOf(model, base).map((stem) => stem + ending),
    );
  }

  #indexStems(): Map<string, { stem: string; root: string; endings: Set<string> }[]> {
    const stems = [...this.#byRoot.values()]
      .flat()
      .flatMap((model) =>
        [...model.verbClass.endings].flatMap(([letter, endings]) =>
          this.#stemsOf(model, letter).map((stem) => ({ stem, root: model.root, endings })),
        ),
      );
    return groupBy(stems, ({ stem }) => stem);
  }
}

/** Whole forms, such as "erschrecktest", count as endings of an empty stem. */
const LONGEST_ENDING = 14;

function compileClass(classes: VerbRules['classes'], name: string): CompiledClass {
  const lineage = [];
  for (let next = classes[name]; next; next = classes[next.like ?? '']) lineage.unshift(next);
  const forms: Record<string, string> = Object.assign({}, ...lineage.map((one) => one.forms));
  const tenses = Object.entries(forms).map(([id, cells]): [string, Pattern[][]] => [
    id,
    splitWords(cells).map((cell) => (cell === '-' ? [] : parseCell(cell))),
  ]);
  const byLetter = groupBy(
    tenses.flatMap(([, cells]) => cells.flat()),
    ([letter]) => letter,
  );
  return {
    stems: parseStems(lineage.map(({ stems = '' }) => stems).join(' ')),
    tenses,
    endings: new Map(
      [...byLetter].map(([letter, all]) => [letter, new Set(all.map(([, ending]) => ending))]),
    ),
  };
}

function parseCell(cell: string): Pattern[] {
  return cell.split('/').map((text) => (/^[A-Z]/.test(text) ? [text.charAt(0), text.slice(1)] : ['', text]));
}

function parseStems(text: string): Record<string, string> {
  return Object.fromEntries(
    splitWords(text).flatMap((given) => {
      const [letters = '', stem = ''] = given.split('=');
      return [...letters].map((letter) => [letter, stem]);
    }),
  );
}
