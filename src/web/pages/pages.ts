import type { FastifyReply } from 'fastify';
import { english } from '../../base/messages/english.js';
import type { Phrase } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { PREFIXES } from '../../rdf/vocabulary.js';
import { PageLanguages, type PageRequest } from '../languages/page-languages.js';
import { REPRESENTATIONS } from '../linked-data/negotiation.js';
import { Template } from './template.js';

/** Each is served at its name. The tools stand apart, so that the rest fit one row of a phone. */
const SECTIONS = ['search', 'play', 'rooms', 'study', 'decks'] as const;
const TOOLS = ['sparql', 'api'] as const;

/** What the page of any resource shows, beside its own `resource`. */
const RESOURCE_CONSTANTS = {
  alternates: REPRESENTATIONS.filter(({ format }) => format !== 'html'),
  rdfaPrefixes: Object.entries(PREFIXES)
    .map(([prefix, iri]) => `${prefix}: ${iri}`)
    .join(' '),
};

/** The request headers by which a page's language is chosen. */
const LANGUAGE_HEADERS = 'Accept-Language, Cookie';

export interface PageView {
  title: Phrase;
  /** The page's description, for search engines. */
  summary?: Phrase | undefined;
  /** The part of the site that the navigation marks as current. */
  section?: (typeof SECTIONS | typeof TOOLS)[number];
  width?: 'narrow' | 'wide';
  /** Names of stylesheets in `assets/`, beside the site's own. */
  styles?: string[];
  /** Names of modules in `src/client/`. Each is given the messages whose keys start with `script.{name}.`. */
  scripts?: string[];
  /** The starts of the keys of further messages that the scripts use. */
  scriptMessages?: string[];
  [name: string]: unknown;
}

/** A view that names its own template. */
export type ResourcePage = PageView & { template: string };

/** Renders `templates/{name}.mustache` in the layout. Links start with `{{root}}`, the path of the base. */
export class Pages {
  readonly root: string;
  readonly #templates = new Map<string, Template>();

  constructor(
    base: string,
    readonly languages: PageLanguages = new PageLanguages(),
  ) {
    this.root = new URL(base).pathname.replace(/\/$/, '');
  }

  /** Writes in the language of the page that answers a request. */
  translator(request: PageRequest): Translator {
    return this.languages.choose(request);
  }

  /** `frame` holds further values, for names that the view lacks. */
  render(t: Translator, name: string, view: PageView, frame?: object): string {
    const { section, styles = [], scripts = [], scriptMessages = [] } = view;
    const id = `${t.locale} ${name} ${section} ${styles} ${scripts} ${scriptMessages}`;
    let template = this.#templates.get(id);
    if (!template) {
      const constants = {
        ...RESOURCE_CONSTANTS,
        root: this.root,
        pageLocale: t.locale,
        pageLanguages: this.languages.translators.map((other) => ({
          locale: other.locale,
          name: other.languageLabel(other.locale),
          current: other === t,
        })),
        navigation: navigationFor(t, section),
        styles,
        scripts,
        messagesJson: writeMessages(t, [...scripts.map((script) => `script.${script}.`), ...scriptMessages]),
      };
      template = new Template('layout', constants, name, t);
      this.#templates.set(id, template);
    }
    return template.render(view, frame);
  }

  /** A template without the layout. */
  renderFragment(name: string, view: object, t: Translator = english()): string {
    const id = `${t.locale} ${name}`;
    const template = this.#templates.get(id) ?? new Template(name, { root: this.root }, '', t);
    this.#templates.set(id, template);
    return template.render(view);
  }

  send(reply: FastifyReply, name: string, view: PageView): FastifyReply {
    const t = this.translator(reply.request);
    const page = this.render(t, name, view);
    return labelLanguage(reply, t).type('text/html; charset=utf-8').send(page);
  }
}

/** Says which language an answer is in, and tells caches what chose it. */
export function labelLanguage(reply: FastifyReply, { locale }: Translator): FastifyReply {
  const vary = reply.getHeader('vary');
  return reply
    .header('vary', vary ? `${vary}, ${LANGUAGE_HEADERS}` : LANGUAGE_HEADERS)
    .header('content-language', locale);
}

function navigationFor(t: Translator, current: PageView['section']): object[] {
  const toLink = (section: string): object => ({
    label: t.message(`layout.section.${section}`),
    path: `/${section}`,
    current: section === current,
  });
  return [
    { label: t.message('layout.site'), links: SECTIONS.map(toLink) },
    { label: t.message('layout.tools'), links: TOOLS.map(toLink) },
  ];
}

/** What `src/client/messages/translate.ts` reads. */
function writeMessages(t: Translator, prefixes: string[]): string {
  const keys = t.keys().filter((name) => prefixes.some((prefix) => name.startsWith(prefix)));
  if (keys.length === 0) return '';
  const messages = Object.fromEntries(keys.map((key) => [key, t.compile(key).getAst()]));
  return JSON.stringify(messages);
}
