import { languageLabel, message, type Phrase } from '../../base/messages/phrase.js';
import { termCredits } from '../../decks/credits.js';
import { CATEGORIES } from '../../decks/deck.js';
import { DECK_FORMATS } from '../../decks/export-formats.js';
import type { Deck } from '../../decks/stored-decks.js';
import { type TermDetails, targetLanguages } from '../../decks/term-details.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { encodeSegment } from '../../rdf/iris.js';
import { toIri } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import { readCourseTexts } from '../../teaching/course/course-texts.js';
import { describeNounByWord, type NounDisplay } from '../../teaching/grammar/noun-display.js';
import { deckDescription, deckTitle, messageOr, posName } from '../languages/names.js';
import type { Paging } from '../linked-data/paging.js';
import { pathOf, withQuery, wordView } from '../pages/links.js';
import type { PageView } from '../pages/pages.js';
import { sourcesView } from '../pages/views/credits.js';
import { articleView } from '../pages/views/grammar.js';
import { LARGEST_DOWNLOAD } from './api.js';

type Page = PageView & { template: string };

const TRANSLATIONS_SHOWN = 3;

export function decksPage(decks: readonly Deck[], base: string): Page {
  // First steps come before the frequency tiers.
  const ordered = decks.toSorted(
    (a, b) => Number(b.id.startsWith('starter-')) - Number(a.id.startsWith('starter-')),
  );
  const groups = CATEGORIES.map((category) => ({
    category,
    heading: message(`deck.category.${category}`),
    decks: ordered
      .filter((deck) => deck.category === category)
      .map((deck) => ({
        name: deckTitle(deck),
        storedTitle: deck.title,
        iri: toIri(deck.key, base),
        path: pathOf(deck.key),
        size: sizeOf(deck),
        targets: targetLanguages(deck).map((language) => coverageView(deck, language)),
      })),
  }));
  return {
    template: 'decks/decks',
    title: message('layout.section.decks'),
    section: 'decks',
    styles: ['decks'],
    groups: groups.filter((group) => group.decks.length > 0),
  };
}

interface DeckRequest {
  base: string;
  /** The reader's: the first that the deck is translated into fills the table. */
  languages: readonly string[];
  /** The language that the reader picked on the page. */
  chosen: string | undefined;
  paging: Paging;
}

export function deckPage(
  store: Store,
  deck: Deck,
  terms: readonly TermDetails[],
  { base, languages, paging, chosen }: DeckRequest,
): Page {
  const targets = targetLanguages(deck);
  const understood = languages.flatMap((tag) =>
    targets.filter((target) => primaryLanguage(target) === primaryLanguage(tag)),
  );
  const shown = understood[0] ?? targets[0];
  const path = pathOf(deck.key);
  const pagePath = (page: number, lang = shown): string =>
    withQuery(path, { page: page === 1 ? undefined : page, lang });
  const { page, pages } = paging;
  return {
    template: 'decks/deck',
    title: deckTitle(deck),
    storedTitle: deck.title,
    section: 'decks',
    styles: ['decks'],
    summary: deckDescription(deck) ?? message('deck.summary', { size: sizeOf(deck) }),
    description: deckDescription(deck),
    storedDescription: deck.description,
    heading: message(`deck.category.${deck.category}`),
    size: sizeOf(deck),
    sourceLanguage: deck.sourceLanguage,
    isOrphaned: Object.keys(deck.coverage).length === 0,
    studyPath: withQuery('/study', { deck: deck.id }),
    playPath: withQuery('/play', {
      deck: deck.id,
      ...pairFor(
        deck,
        targets.find((tag) => tag === chosen),
      ),
    }),
    hasTargets: targets.length > 0,
    targets: targets.map((language) => ({
      ...coverageView(deck, language),
      path: `${pagePath(page, language)}#terms`,
      isShown: language === shown,
    })),
    translatedInto: shown && { language: shown },
    terms: terms.map((term) => ({
      ...termView(store, deck, term, shown, base),
      ...courseView(store, deck, term, languages),
    })),
    // The chosen language stays while the reader turns the pages.
    pager: pages > 1 && {
      page,
      pages,
      previous: page > 1 && pagePath(page - 1),
      next: page < pages && pagePath(page + 1),
    },
    sources: sourcesView(termCredits(store, deck, shown ? [shown] : [])),
    downloads: deck.terms <= LARGEST_DOWNLOAD && { links: downloadLinks(deck, shown) },
  };
}

/** An English deck serves to learn the language that was picked. Any other is what is learnt. */
function pairFor({ sourceLanguage }: Deck, picked: string | undefined): Record<string, string | undefined> {
  return { [primaryLanguage(sourceLanguage) === 'en' ? 'target_language' : 'source_language']: picked };
}

/** Such as "12 Italian words". */
export function sizeOf({ terms, sourceLanguage }: Pick<Deck, 'terms' | 'sourceLanguage'>): Phrase {
  return message('deck.size', { count: terms, language: { language: sourceLanguage } });
}

function coverageView({ coverage, terms }: Deck, language: string): object {
  const count = coverage[language] ?? 0;
  return {
    tag: language,
    language: { language },
    label: languageLabel(language),
    count,
    total: terms,
    isComplete: count === terms,
    share: { number: Math.max(1, Math.floor((100 * count) / terms)) / 100, options: { style: 'percent' } },
  };
}

function termView(
  store: Store,
  deck: Deck,
  term: TermDetails,
  language: string | undefined,
  base: string,
): object {
  const lemmas = (language && term.translations[language]) || [];
  const nounIn = (word: string, tag: string): NounDisplay | null =>
    term.pos === 'n' ? describeNounByWord(store, word, tag, term.concept) : null;
  const shown = lemmas.slice(0, TRANSLATIONS_SHOWN).map((text, at) => ({
    text,
    isFirst: at === 0,
    noun: articleView(nounIn(text, language ?? ''), language ?? ''),
  }));
  return {
    iri: toIri(term.key, base),
    concept: toIri(term.concept, base),
    position: term.position,
    word: wordView(term.word, deck.sourceLanguage, term.synset ?? undefined),
    noun: articleView(nounIn(term.word, deck.sourceLanguage), deck.sourceLanguage),
    pos: term.pos && posName(term.pos),
    level: term.level,
    translation: lemmas.length > 0 && { words: shown, lang: language },
  };
}

/** The starter's picture, and its plain gloss in the reader's language before a wordnet's definition. */
function courseView(
  store: Store,
  { sourceLanguage: target }: Deck,
  term: TermDetails,
  [source = target]: readonly string[],
): object {
  const { picture, gloss } = readCourseTexts(store, {
    concept: term.concept,
    word: term.word,
    source,
    target,
  });
  return { picture, definition: gloss ? { text: gloss.text, lang: gloss.language } : term.definition };
}

function downloadLinks({ id }: Deck, lang: string | undefined): object[] {
  return Object.entries(DECK_FORMATS).map(([format, { label }]) => ({
    label: messageOr(`deck.format.${format}`, label),
    path: withQuery(`/api/v1/decks/${encodeSegment(id)}/export`, { format, lang }),
  }));
}
