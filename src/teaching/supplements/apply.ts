import { isInStarter } from '../../formats/starter.js';
import type { RowForm } from '../../formats/supplements/rows.js';
import { booleanLiteral, type Key, literal, type Triple } from '../../rdf/keys.js';
import { localName } from '../../rdf/local-name.js';
import { lexinfo, ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import { updateSearchIndex } from '../../wordnet/indexes/search-index.js';
import type { InstalledLexicon } from '../../wordnet/lexicons/installed.js';
import { type EntryFacts, readEntryFacts } from '../../wordnet/triples/entry-facts.js';
import { readInflectedForms } from '../grammar/annotated-forms.js';
import { grammarKey, isHomograph } from '../grammar/grammar.js';
import { hasNewInputs, readSources } from '../inputs.js';
import { readStatedSounds } from '../sound/stated-sounds.js';
import { agreeOn, type WordFacts } from './homographs.js';
import { chooseNewForms } from './new-forms.js';
import { rowFinder, servesLanguage } from './stored-rows.js';
import { listSupplements, type StoredSupplement, supplementedKey, supplementIdOf } from './supplements.js';

/**
 * Writes what each supplement adds to a lexicon, if either has changed. The lexicon comes first, then its built-in
 * grammar, then the supplements in their order: a later one only fills gaps.
 */
export function applySupplements(
  transaction: Transaction,
  lexicon: InstalledLexicon,
  changed: readonly Key[],
): void {
  const { store } = transaction;
  const name = `supplements of ${lexicon.key}`;
  const supplements = listSupplements(store).filter((one) => servesLanguage(one, lexicon.language));
  if (supplements.length === 0 && readSources(store, name).length === 0) return;
  const sources = [lexicon.key, grammarKey(lexicon.id), ...supplements.map(({ key }) => key)];
  if (!hasNewInputs(transaction, name, { sources }, changed)) return;

  for (const { key, owner } of store.graphs())
    if (owner === lexicon.key && supplementIdOf(key) !== undefined) transaction.dropGraph(key);
  // The rows of the old graphs leave the index while no graph has their ids.
  updateSearchIndex(transaction, []);
  for (const supplement of supplements) {
    const graph = supplementedKey(supplement.id, lexicon.id);
    transaction.createGraph(graph, lexicon.key);
    transaction.add(graph, describeLexicon(store, graph, supplement, lexicon));
    updateSearchIndex(transaction, [graph]);
  }
}

function* describeLexicon(
  store: Store,
  graph: Key,
  supplement: StoredSupplement,
  lexicon: InstalledLexicon,
): Generator<Triple> {
  const findRows = rowFinder(store, supplement, lexicon.language);
  let nodes = 0;
  const mint = (kind: string): Key => `${graph}#${kind}-${++nodes}`;
  for (const word of readEntryFacts(store, lexicon.key)) {
    const rows = findRows(word);
    if (rows.length === 0) continue;
    const facts = agreeOn(rows);
    const isNoun = rows.every(({ pos }) => pos === 'n');
    const { triples, forms } = describeGrammar(store, lexicon, word, facts, isNoun);
    yield* triples;
    for (const { text, features } of forms) {
      const form = mint('form');
      yield [word.entry, ontolex('otherForm'), form];
      yield [form, rdf('type'), ontolex('Form')];
      yield [form, ontolex('writtenRep'), literal(text, lexicon.language)];
      for (const [name, value] of Object.entries(features))
        yield [form, lexinfo(name), name === 'note' ? literal(value) : lexinfo(value)];
    }
    yield* describeSounds(store, word.entry, facts, mint);
  }
}

function describeGrammar(
  store: Store,
  { key, language }: InstalledLexicon,
  { entry, lemma }: EntryFacts,
  facts: WordFacts,
  isNoun: boolean,
): { triples: Triple[]; forms: RowForm[] } {
  const stated = store.objects(entry, lexinfo('gender')).map(localName);
  const wasPluralOnly = store.object(entry, lexinfo('number')) !== undefined;
  const dependsOnSense = isHomograph(language, lemma);
  // A second gender would read as "either".
  const isOpen = isNoun && stated.length === 0 && !wasPluralOnly && !dependsOnSense;
  const triples = facts.genders.map((gender): Triple => [entry, lexinfo('gender'), lexinfo(gender)]);
  if (facts.isPluralOnly) triples.push([entry, lexinfo('number'), lexinfo('plural')]);
  // A file that gives the noun another gender speaks of a homograph.
  const isOtherNoun =
    stated.length > 0 && facts.genders.length > 0 && !facts.genders.some((one) => stated.includes(one));
  const known = {
    lemma,
    isNoun,
    genders: stated.length > 0 ? stated : facts.genders,
    forms: readInflectedForms(store, entry),
    hasSettledPlural: dependsOnSense || wasPluralOnly || facts.isPluralOnly || isInStarter(key),
  };
  return { triples: isOpen ? triples : [], forms: isOtherNoun ? [] : chooseNewForms(known, facts.forms) };
}

function* describeSounds(
  store: Store,
  entry: Key,
  { sounds }: WordFacts,
  mint: (kind: string) => Key,
): Generator<Triple> {
  const lemma = sounds.length > 0 ? store.object(entry, ontolex('canonicalForm')) : undefined;
  if (lemma === undefined) return;
  const stated = new Set(readStatedSounds(store, entry).map(({ kind }) => kind));
  for (const { text, notation, variety } of sounds) {
    if (stated.has(notation === 'IPA' ? 'ipa' : 'reading')) continue;
    const node = mint('pron');
    yield [lemma, wn('pronunciation'), node];
    yield [node, rdf('value'), literal(notation === 'IPA' ? text.replace(/^[/[]|[/\]]$/g, '') : text)];
    yield [node, wn('notation'), literal(notation)];
    if (variety) yield [node, wn('variety'), literal(variety)];
    if (text.startsWith('[')) yield [node, wn('phonemic'), booleanLiteral(false)];
  }
}
