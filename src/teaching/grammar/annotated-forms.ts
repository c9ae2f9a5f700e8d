import { isLiteral, type Key, textOf } from '../../rdf/keys.js';
import { localName } from '../../rdf/local-name.js';
import { lg, ontolex, PREFIXES } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';

export interface InflectedForm {
  text: string;
  /** LexInfo properties and values by their local names: `{ number: 'plural' }`. */
  features: Record<string, string>;
  article: string | undefined;
  /** The senses that have this form, where not all do. */
  senses: Key[];
  graph: Key;
}

/** An entry's other forms, whichever graph gives them, in the order of their numbers. */
export function readInflectedForms(store: Store, entry: Key): InflectedForm[] {
  return store
    .objects(entry, ontolex('otherForm'))
    .sort(BY_NUMBER.compare)
    .map((key) => {
      const form: InflectedForm = { text: '', features: {}, article: undefined, senses: [], graph: '' };
      for (const [, predicate, object, graph] of store.match({ subject: key })) {
        if (predicate === ontolex('writtenRep')) Object.assign(form, { text: textOf(object), graph });
        else if (predicate === lg('definiteArticle')) form.article = textOf(object);
        else if (predicate === lg('restrictedTo')) form.senses.push(object);
        else if (predicate.startsWith(PREFIXES.lexinfo))
          form.features[localName(predicate)] = isLiteral(object) ? textOf(object) : localName(object);
      }
      return form;
    })
    .filter(({ text }) => text !== '');
}

const BY_NUMBER = new Intl.Collator('en', { numeric: true });
