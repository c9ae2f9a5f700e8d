import { compareText } from '../base/compare.js';
import { primaryLanguage } from '../languages/language-data.js';
import { encodeSegment } from '../rdf/iris.js';
import { integerLiteral, type Key, literal, numberOf, type Triple, textOf } from '../rdf/keys.js';
import { lg, lime } from '../rdf/vocabulary.js';
import type { Solution } from '../sparql/prepared.js';
import { PreparedSelect } from '../sparql/prepared.js';
import type { Store } from '../store/store.js';

/** How many of a stored deck's terms each language has a word for, and which other languages have all. */
export function* describeCoverage(
  store: Store,
  { key, sourceLanguage, terms }: { key: Key; sourceLanguage: string; terms: number },
): Generator<Triple> {
  const rows = new PreparedSelect<Solution<'language' | 'count'>>(store, 'decks/queries/coverage').all({
    deck: key,
  });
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
export function storedCoverage(store: Store, deck: Key): Triple[] {
  const patterns = [
    { subject: deck, predicate: lg('coverage') },
    { subject: deck, predicate: lg('validatedLanguage') },
    ...store.objects(deck, lg('coverage')).map((subject) => ({ subject })),
  ];
  return patterns.flatMap((pattern) => store.match(pattern)).map(([s, p, o]) => [s, p, o]);
}
