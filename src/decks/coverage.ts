import { compareText } from '../base/compare.js';
import { primaryLanguage } from '../languages/language-data.js';
import { encodeSegment } from '../rdf/iris.js';
import { integerLiteral, type Key, literal, numberOf, type Triple, textOf } from '../rdf/keys.js';
import { lg, lime } from '../rdf/vocabulary.js';
import type { Solution } from '../sparql/prepared.js';
import { PreparedSelect } from '../sparql/prepared.js';
import type { Store } from '../store/store.js';
import { lexiconsIn } from '../teaching/languages/lexicons.js';

/** How many of a stored deck's terms each language has a word for, and which other languages have all. `only` names primary languages. */
export function* describeCoverage(
  store: Store,
  { key, sourceLanguage, terms }: { key: Key; sourceLanguage: string; terms: number },
  only?: readonly string[],
): Generator<Triple> {
  const select = new PreparedSelect<Solution<'language' | 'count'>>(store, 'decks/queries/coverage');
  const tags = new Set(
    only?.flatMap((language) => lexiconsIn(store, language)).map(({ language }) => language),
  );
  const rows = only
    ? [...tags].flatMap((tag) => select.all({ deck: key, language: literal(tag) }))
    : select.all({ deck: key });
  for (const row of rows.sort((one, other) => compareText(one.language, other.language))) {
    const [language, count] = [textOf(row.language), numberOf(row.count)];
    const node = `${key}#coverage-${encodeSegment(language)}`;
    yield [key, lg('coverage'), node];
    yield [node, lime('language'), literal(language)];
    yield [node, lg('translatedTerms'), integerLiteral(count)];
    if (count === terms && primaryLanguage(language) !== primaryLanguage(sourceLanguage)) {
      yield [key, lg('validatedLanguage'), literal(language)];
    }
  }
}

/** What `describeCoverage` last gave for a deck. */
export function storedCoverage(store: Store, deck: Key, only?: readonly string[]): Triple[] {
  const isWanted = (tag: Key | undefined): boolean =>
    only?.includes(primaryLanguage(textOf(tag ?? ''))) ?? true;
  const nodes = store
    .objects(deck, lg('coverage'))
    .filter((node) => isWanted(store.object(node, lime('language'))));
  return [
    ...nodes.map((node): Triple => [deck, lg('coverage'), node]),
    ...nodes.flatMap((subject) => store.match({ subject })).map(([s, p, o]): Triple => [s, p, o]),
    ...store
      .objects(deck, lg('validatedLanguage'))
      .filter(isWanted)
      .map((tag): Triple => [deck, lg('validatedLanguage'), tag]),
  ];
}
