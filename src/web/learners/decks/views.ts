import type { OwnTerm } from '../../../decks/own/term.js';
import type { OwnDeck, OwnDeckSummary } from '../../../learners/decks/own-decks.js';
import { explainTerm, listSenses } from '../../../learners/decks/senses.js';
import type { DeckLimits } from '../../../learners/settings.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import { toIri } from '../../../rdf/keys.js';
import { languageName } from '../../../rdf/languages.js';
import type { Store } from '../../../store/store.js';
import type { WebContext } from '../../context.js';
import { sizeOf } from '../../decks/views.js';
import { itemsOnPage, type Paging, pagerView } from '../../linked-data/paging.js';
import { withQuery } from '../../pages/links.js';
import type { PageView } from '../../pages/pages.js';
import { languageOptions } from '../views/study.js';

export const TERMS_A_PAGE = 50;

export function ownDecksPage(
  decks: readonly OwnDeckSummary[],
  languages: readonly string[],
  { deckUploadLimit, deckMaxTerms }: DeckLimits,
  form: { language: string | undefined },
): PageView {
  return {
    title: 'My decks',
    decks: decks.map((deck) => ({
      name: deck.title,
      path: ownDeckKey(deck.id),
      size: sizeOf({ terms: deck.termCount, sourceLanguage: deck.language }),
      isShared: deck.shareKey !== null,
    })),
    form: { title: '', ...form },
    language: {
      name: 'language',
      legend: 'Language of the words',
      offers: languageOptions(languages, form.language),
    },
    limits: `${deckMaxTerms.toLocaleString('en')} words and ${Number((deckUploadLimit / 2 ** 20).toFixed(2))} MiB`,
  };
}

function termView(store: Store, term: OwnTerm, deck: OwnDeck, reader: string): object {
  const { language } = deck;
  const explained = explainTerm(store, term, language, reader);
  return { ...explained, translations: explained.translations.join(', '), language, reader };
}

export function ownDeckPage(
  { store, base }: WebContext,
  deck: OwnDeck,
  { path, key, paging, reader }: { path: string; key: string | undefined; paging: Paging; reader: string },
): PageView {
  const { id, title, isMine, version, shareKey, missing, termCount } = deck;
  const deckPath = ownDeckKey(id);
  const terms = itemsOnPage(deck.terms, paging).map((term, index) => {
    const position = paging.offset + index + 1;
    return {
      ...termView(store, term, deck, reader),
      position,
      up: Math.max(1, position - 1),
      down: position + 1,
      isFirst: position === 1,
      isLast: position === termCount,
    };
  });
  return {
    title,
    size: sizeOf({ terms: deck.termCount, sourceLanguage: deck.language }),
    isMine,
    version,
    key,
    deckPath,
    studyPath: withQuery('/study', { deck: id }),
    sheetPath: withQuery(`${deckPath}/words.csv`, { key }),
    shareUrl: shareKey && withQuery(toIri(deckPath, base), { key: shareKey }),
    missing: missing.length > 0 && {
      words: missing.join(', '),
      language: deck.language,
      name: languageName(deck.language),
      isMost: missing.length >= termCount,
    },
    terms,
    pager: pagerView(path, paging),
  };
}

/** How a form names one of a word's senses. */
export function senseValue({ concept, word }: OwnTerm): string {
  return `${concept} ${word}`;
}

export function termPage(
  store: Store,
  deck: OwnDeck,
  term: OwnTerm & { position: number },
  reader: string,
): PageView {
  const { word, position } = term;
  return {
    title: word,
    deckTitle: deck.title,
    deckPath: ownDeckKey(deck.id),
    language: deck.language,
    version: deck.version,
    termCount: deck.termCount,
    canRemove: deck.termCount > 1,
    position,
    senses: listSenses(store, term, deck.language).map((sense) => ({
      ...termView(store, sense, deck, reader),
      value: senseValue(sense),
      isChosen: senseValue(sense) === senseValue(term),
    })),
  };
}
