import { type Message, message } from '../../../base/messages/phrase.js';
import type { Translator } from '../../../base/messages/translator.js';
import {
  type DeckLanguages,
  type OwnTerm,
  ownMeaningOf,
  TERM_FIELD_NAMES,
  TERM_FIELDS,
} from '../../../decks/own/term.js';
import type { OwnDeck, OwnDeckSummary } from '../../../learners/decks/own-decks.js';
import { explainTerm, listSenses } from '../../../learners/decks/senses.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import { toIri } from '../../../rdf/keys.js';
import type { Store } from '../../../store/store.js';
import { messageOr } from '../../languages/names.js';
import { itemsOnPage, type Paging, pagerView } from '../../linked-data/paging.js';
import { withQuery } from '../../pages/links.js';
import type { PageView } from '../../pages/pages.js';
import { type LearnerContext, listStudyLanguages } from '../context.js';
import { frame } from '../views/frame.js';
import { languageFields } from './language-options.js';

export const TERMS_A_PAGE = 50;

export interface NewDeckForm {
  language: string;
  translation_language: string;
}

export function deckFrame(view: PageView): PageView {
  return frame('decks', { styles: ['study', 'own-decks'], ...view });
}

function sizeOf({ termCount: count, language, translationLanguage }: OwnDeckSummary): Message {
  const values = { count, language: { language, isLabel: true } };
  return translationLanguage && translationLanguage !== language
    ? message('myDecks.size.pair', { ...values, other: { language: translationLanguage, isLabel: true } })
    : message('myDecks.size', values);
}

export function ownDecksPage(
  context: LearnerContext,
  t: Translator,
  decks: readonly OwnDeckSummary[],
  form: NewDeckForm,
): PageView {
  const { language, translation_language } = form;
  return deckFrame({
    title: message('deck.category.own'),
    decks: decks.map((deck) => ({
      name: deck.title,
      path: ownDeckKey(deck.id),
      size: sizeOf(deck),
      isShared: deck.shareKey !== null,
    })),
    form: { title: '', ...form },
    languages: languageFields(t, listStudyLanguages(context), { language, translation_language }),
    mostTerms: context.settings.deckMaxTerms,
    mostMebibytes: Number((context.settings.deckUploadLimit / 2 ** 20).toFixed(2)),
  });
}

function termView(store: Store, term: OwnTerm, deck: DeckLanguages, reader: string): object {
  const { pos, translations, ...explained } = explainTerm(store, term, deck, reader);
  return {
    ...explained,
    pos: pos && messageOr(`pos.${pos}`, pos),
    translations: translations.join(', '),
    reading: term.reading ?? false,
    note: term.note ?? false,
    lacksMeaning: term.concept === undefined && ownMeaningOf(term) === undefined,
    language: deck.language,
    reader: deck.translationLanguage ?? reader,
  };
}

export function ownDeckPage(
  context: LearnerContext,
  t: Translator,
  deck: OwnDeck,
  { path, key, paging, reader }: { path: string; key: string | undefined; paging: Paging; reader: string },
): PageView {
  const { id, title, isMine, version, shareKey, missing, termCount, language, translationLanguage } = deck;
  const deckPath = ownDeckKey(id);
  const terms = itemsOnPage(deck.terms, paging).map((term, index) => {
    const position = paging.offset + index + 1;
    return {
      ...termView(context.store, term, deck, reader),
      position,
      up: Math.max(1, position - 1),
      down: position + 1,
      isFirst: position === 1,
      isLast: position === termCount,
    };
  });
  // Whoever made a plain list in her own language has yet to say what her pupils speak.
  const source = translationLanguage ?? (reader === language ? undefined : reader);
  const game = { deck: id, source_language: source, target_language: language };
  return deckFrame({
    title,
    size: sizeOf(deck),
    isMine,
    version,
    key,
    deckPath,
    playPath: withQuery('/play', game),
    roomPath: withQuery('/rooms/new', game),
    assignmentPath: withQuery('/assignments/new', game),
    studyPath: withQuery('/study', translationLanguage ? game : { deck: id }),
    sheetPath: withQuery(`${deckPath}/words.csv`, { key }),
    shareUrl: shareKey && withQuery(toIri(deckPath, context.base), { key: shareKey }),
    missing: missing.length > 0 && {
      words: missing.join(', '),
      language,
      name: { language },
      isMost: missing.length >= termCount,
    },
    languages: translationLanguage
      ? []
      : languageFields(t, listStudyLanguages(context), { translation_language: reader }),
    terms,
    pager: pagerView(path, paging),
  });
}

/** How a form names one of a word's senses. */
export function senseValue({ concept, word }: OwnTerm): string {
  return `${concept} ${word}`;
}

export function termPage(
  store: Store,
  deck: OwnDeck,
  term: OwnTerm,
  position: number,
  reader: string,
): PageView {
  const { language, translationLanguage } = deck;
  const languages: Record<string, string | null> = {
    word: language,
    example: language,
    translation: translationLanguage,
  };
  const shown = TERM_FIELD_NAMES.filter((name) => term[name] || (name !== 'reading' && name !== 'note'));
  return deckFrame({
    title: term.word,
    deckTitle: deck.title,
    deckPath: ownDeckKey(deck.id),
    language,
    version: deck.version,
    termCount: deck.termCount,
    canRemove: deck.termCount > 1,
    position,
    fields: (translationLanguage ? shown : []).map((name) => ({
      name,
      label: message(`myDecks.role.${name}`),
      text: term[name] ?? '',
      lang: languages[name] ?? false,
      longest: TERM_FIELDS[name],
      isRequired: name === 'word',
    })),
    link:
      ownMeaningOf(term) !== undefined &&
      message(term.concept ? 'myDecks.term.linked' : 'myDecks.term.alone'),
    senses: listSenses(store, term, language).map((sense) => ({
      ...termView(store, sense, deck, reader),
      value: senseValue(sense),
      isChosen: senseValue(sense) === senseValue(term),
    })),
  });
}
