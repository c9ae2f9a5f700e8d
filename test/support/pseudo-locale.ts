import { IntlMessageFormat } from 'intl-messageformat';
import { parse } from 'parse5';
import { readCatalogues } from '../../src/base/messages/catalogues.js';

/**
 * The pseudo-locale is English in Greek letters, under the tag of Greek. So `Intl` writes its names and dates in
 * those letters too, and whatever is left in Latin ones came from neither.
 */
export const PSEUDO = 'el';

const GREEK = 'αβψδεφγηιξκλμνοπϙρστθωϝχυζ';

function disguise(elements) {
  for (const element of elements) {
    if (element.type === 0)
      element.value = element.value.replace(/[a-z]/gi, (it: string) => GREEK[Number.parseInt(it, 36) - 10]);
    for (const option of Object.values<{ value: unknown }>(element.options ?? {})) disguise(option.value);
    disguise(element.children ?? []);
  }
  return elements;
}

/** The formatter takes a parsed message as readily as its text. */
export function withPseudoLocale() {
  const catalogues = readCatalogues();
  const messages = Object.entries(catalogues.en!).map(([key, text]) => [
    key,
    disguise(new IntlMessageFormat(text, 'en').getAst()),
  ]);
  return { ...catalogues, [PSEUDO]: Object.fromEntries(messages) };
}

const TEXT_ATTRIBUTES =
  /^(?:alt|title|placeholder|label|aria-(?:label|\w*description|valuetext|placeholder))$/;
/** What these hold is typed into a program, and is the same in every language. */
const CODE = ['code', 'textarea', 'script', 'style'];

export interface ShownText {
  text: string;
  /** Set if an element inside the page gives its language. */
  lang: string | undefined;
}

/** Each text that a visitor can see or hear. A script may show a `data-` attribute, if that reads like a label. */
export function listTexts(html: string): ShownText[] {
  const read = (node, outer?: string): ShownText[] => {
    if (node.nodeName === '#text') return [{ text: node.value, lang: outer }];
    const attributes = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
    const lang = node.tagName === 'html' ? undefined : (attributes.lang ?? outer);
    const isShown = (name: string) =>
      TEXT_ATTRIBUTES.test(name) ||
      (name.startsWith('data-') && /^[A-Z][a-z]+(?:[ .]|$)/.test(attributes[name])) ||
      (name === 'content' && attributes.name === 'description') ||
      (name === 'value' && ['submit', 'button'].includes(attributes.type) && node.tagName === 'input');
    const children = CODE.includes(node.tagName) ? [] : ((node.content ?? node).childNodes ?? []);
    return [
      ...Object.keys(attributes).flatMap((name) => (isShown(name) ? { text: attributes[name], lang } : [])),
      ...children.flatMap((child) => read(child, lang)),
    ];
  };
  return read(parse(html, { scriptingEnabled: false }));
}

/** An address, a synset's name or an id with a digit in it is in no language. */
const wordsOf = (text: string) =>
  text.replace(/\bhttps?:\/\/\S+|.*\.[a-z]\.\d\d$|[\w-]*\d[\w-]*/g, ' ').match(/\p{sc=Latin}+/gu) ?? [];

/** The texts that a page may show as they are. */
export class KnownData {
  readonly #texts = new Set<string>();
  readonly #words = new Set<string>();

  constructor(private readonly outer?: KnownData) {}

  add(texts: Iterable<unknown>) {
    for (const words of Array.from(texts, (text) => wordsOf(String(text)))) {
      this.#texts.add(words.join(' '));
      for (const word of words) this.#words.add(word);
    }
    return this;
  }

  /**
   * Whether a text's Latin words are whole texts of the data, one after another. Marked as English, they may be
   * pieces too, as a gloss with a gap is. What is marked as a third language is no English left behind.
   */
  explains({ text, lang }: ShownText) {
    if (lang && ![PSEUDO, 'en'].includes(lang)) return true;
    // A choice of language names English in English, and a player's badge has one letter.
    if ((lang === 'en' && text === 'English') || /^\p{Lu}$/u.test(text)) return true;
    const words = wordsOf(text);
    if (lang === 'en' && words.every((word) => this.#hasWord(word))) return true;
    const ends = [0];
    for (let end = 1; end <= words.length; end++) {
      if (ends.some((start) => this.#has(words.slice(start, end).join(' ')))) ends.push(end);
    }
    return ends.at(-1) === words.length;
  }

  #has(text: string): boolean {
    return this.#texts.has(text) || (this.outer?.#has(text) ?? false);
  }

  #hasWord(word: string): boolean {
    return this.#words.has(word) || (this.outer?.#hasWord(word) ?? false);
  }
}
