import { readFileSync } from 'node:fs';
import type { FastifyReply } from 'fastify';
import Mustache from 'mustache';
import { packagePath } from '../../package.js';

/** Each is served at its name in lower case. The tools stand apart, so that the rest fit one row of a phone. */
const SECTIONS = ['Search', 'Play', 'Rooms', 'Study', 'Decks'] as const;
const TOOLS = ['SPARQL', 'API'] as const;

export interface PageView {
  title: string;
  /** The page's description, for search engines. */
  summary?: string | undefined;
  /** The part of the site that the navigation marks as current. */
  section?: Lowercase<(typeof SECTIONS | typeof TOOLS)[number]>;
  width?: 'narrow' | 'wide';
  /** Names of stylesheets in `assets/`, beside the site's own. */
  styles?: string[];
  /** Names of modules in `src/client/`. */
  scripts?: string[];
  [name: string]: unknown;
}

/** A view that names its own template. */
export type ResourcePage = PageView & { template: string };

const ENTITIES: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": '#39',
  '\r': '#13',
};

/** Enough for text and quoted attributes. Mustache's own also escapes each slash of each link. */
function escapeMarkup(value: unknown): string {
  return String(value).replace(/[&<>"'\r]/g, (character) => `&${ENTITIES[character]};`);
}

/** Mustache's own cache builds a key from a partial's whole text, each time that the partial is used. */
class CachingWriter extends Mustache.Writer {
  readonly #parsed = new Map<string, unknown>();

  override parse(template: string): unknown {
    if (!this.#parsed.has(template)) this.#parsed.set(template, super.parse(template));
    return this.#parsed.get(template);
  }
}

/** Renders `templates/{name}.mustache` in the layout. Links start with `{{root}}`, the path of the base. */
export class Pages {
  readonly root: string;
  readonly #writer = new CachingWriter();
  readonly #templates = new Map<string, string>();

  constructor(base: string) {
    this.root = new URL(base).pathname.replace(/\/$/, '');
  }

  render(name: string, view: PageView): string {
    const toLink = (label: string): object => {
      const section = label.toLowerCase();
      return { label, path: `/${section}`, current: section === view.section };
    };
    const navigation = [
      { label: 'Site', links: SECTIONS.map(toLink) },
      { label: 'Tools', links: TOOLS.map(toLink) },
    ];
    return this.#fill('layout', new Mustache.Context({ root: this.root, navigation }).push(view), name);
  }

  /** A template without the layout. */
  renderFragment(name: string, view: object): string {
    return this.#fill(name, new Mustache.Context({ root: this.root }).push(view), name);
  }

  send(reply: FastifyReply, name: string, view: PageView): FastifyReply {
    return reply.type('text/html; charset=utf-8').send(this.render(name, view));
  }

  #fill(name: string, context: Mustache.Context, content: string): string {
    const load = (partial: string): string => this.#template(partial === 'content' ? content : partial);
    return this.#writer.render(load(name), context, load, { escape: escapeMarkup });
  }

  #template(name: string): string {
    let template = this.#templates.get(name);
    if (template === undefined) {
      template = readFileSync(packagePath('templates', `${name}.mustache`), 'utf8');
      this.#templates.set(name, template);
    }
    return template;
  }
}
