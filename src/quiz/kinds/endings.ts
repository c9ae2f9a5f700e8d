import { sharedStart } from '../fairness/leaks.js';
import type { Verb } from '../pools/grammar.js';
import { commonAmong } from './wrong-forms.js';

interface Model {
  infinitive: string;
  tables: Verb['tables'];
}

/** An ending that this share of verbs have in one cell is regular. */
const REGULAR_SHARE = 0.04;

/** A language's regular verb endings, read off its verbs so that none has to be written down. */
export class Endings {
  readonly #infinitiveLength: number;
  readonly #known = new Map<string, string[]>();

  constructor(private readonly models: readonly Model[]) {
    const endings = models.map(({ infinitive, tables }) => {
      const shared = Object.values(tables).flatMap((forms) =>
        forms.map((form) => sharedStart(infinitive, form)),
      );
      return infinitive.slice(Math.min(...shared));
    });
    this.#infinitiveLength = commonAmong(endings, 0)[0]?.length ?? 0;
  }

  stemOf(infinitive: string): string {
    return infinitive.slice(0, infinitive.length - this.#infinitiveLength);
  }

  /** The forms that a verb would have in one cell, were it regular in any class. */
  regularForms(infinitive: string, tense: string, row: number): string[] {
    const stem = this.stemOf(infinitive);
    // Only stems that end alike are models: the "h" of "cerchiamo" is there for its "c".
    const cell = `${tense} ${row} ${stem.at(-1)}`;
    let endings = this.#known.get(cell);
    if (endings === undefined) {
      const seen = this.models.flatMap((model) => {
        const [own, form] = [this.stemOf(model.infinitive), model.tables[tense]?.[row]];
        return form?.startsWith(own) ? [{ after: own.at(-1), ending: form.slice(own.length) }] : [];
      });
      const regular = commonAmong(
        seen.map(({ ending }) => ending),
        REGULAR_SHARE,
      );
      endings = regular.filter((ending) =>
        seen.some((use) => use.ending === ending && use.after === stem.at(-1)),
      );
      this.#known.set(cell, endings);
    }
    return endings.map((ending) => stem + ending);
  }
}
