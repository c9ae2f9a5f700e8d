import { refusal } from '../../base/messages/english.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { basePos, type Pos, parsePos } from '../../rdf/parts-of-speech.js';
import { findForms, type IndexedForm } from '../indexes/search-index.js';
import { isInLanguage } from '../lexicons/installed.js';
import type { Repository } from '../model/repository.js';
import type { Filter, LexiconFilter } from '../options.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';

export function requirePos(text: string): Pos {
  const pos = parsePos(text);
  if (pos !== undefined) return pos;
  throw refusal('usage', 'error.notPos', { text });
}

/** The lexicons and part of speech that a search covers: those that pass all its filters. */
export class SearchScope {
  readonly pos: Pos | undefined;
  /** The lexicons that the specifiers name, in whatever language. */
  readonly named: readonly LexiconGraph[];
  /** Those of them that are in the language. */
  readonly graphs: readonly LexiconGraph[];
  /** Their languages, each once: "pt" for "pt-BR". */
  readonly languages: readonly string[];
  readonly #ranges: readonly string[];
  readonly #name: string;

  constructor(
    readonly repository: Repository,
    outer: LexiconFilter,
    { lexicon, lang, pos }: Filter,
  ) {
    const allowed =
      outer.lexicon === undefined ? repository.graphs : repository.select({ lexicon: outer.lexicon });
    this.named =
      lexicon === undefined
        ? allowed
        : repository.select({ lexicon }).filter((graph) => allowed.includes(graph));
    this.#ranges = [outer.lang, lang].filter((range) => range !== undefined);
    this.pos = pos === undefined ? undefined : requirePos(pos);
    this.graphs = this.named.filter((graph) => this.hasLanguage(graph.lexicon.language));
    this.languages = [...new Set(this.graphs.map(({ lexicon }) => primaryLanguage(lexicon.language)))];
    this.#name = JSON.stringify([lexicon, ...this.#ranges, this.pos]);
  }

  /** The result of a search in this scope, made once. */
  remember<T>(search: string, make: () => T): T {
    return this.repository.remember(`${this.#name} ${search}`, make);
  }

  hasLanguage(tag: string): boolean {
    return this.#ranges.every((range) => isInLanguage(tag, range));
  }

  /** `s` asks for satellites alone. */
  hasPos(pos: Pos): boolean {
    return this.pos === undefined || this.pos === pos || this.pos === basePos(pos);
  }

  /** A satellite's word may be a plain adjective, so for words `s` asks for any adjective. */
  hasWordPos(pos: Pos): boolean {
    return this.pos === undefined || basePos(this.pos) === basePos(pos);
  }

  /** The forms in scope that are filed under the same key as a text. A form's own language counts. */
  forms(text: string): ScopedForm[] {
    const forms: ScopedForm[] = [];
    for (const form of findForms(this.repository, text)) {
      const source = this.repository.graphOf(form.graph);
      if (!source || !this.named.includes(source) || !this.hasWordPos(form.pos)) continue;
      const language = form.language || source.lexicon.language;
      if (this.hasLanguage(language)) forms.push(Object.assign(form, { language, source }));
    }
    return forms;
  }
}

export interface ScopedForm extends IndexedForm {
  source: LexiconGraph;
}
