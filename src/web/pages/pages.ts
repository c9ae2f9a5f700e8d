import { readFileSync } from 'node:fs';
import type { FastifyReply } from 'fastify';
import Mustache from 'mustache';
import { packagePath } from '../../package.js';

export interface PageView {
  title: string;
  /** Names of stylesheets in `assets/`, beside the site's own. */
  styles?: string[];
  /** Names of modules in `src/client/`. */
  scripts?: string[];
  [name: string]: unknown;
}

/** Renders `templates/{name}.mustache` in the layout. Links start with `{{root}}`, the path of the base. */
export class Pages {
  readonly root: string;

  constructor(base: string) {
    this.root = new URL(base).pathname.replace(/\/$/, '');
  }

  render(name: string, view: PageView): string {
    const load = (partial: string): string =>
      readFileSync(packagePath('templates', `${partial === 'content' ? name : partial}.mustache`), 'utf8');
    return Mustache.render(load('layout'), { root: this.root, ...view }, load);
  }

  send(reply: FastifyReply, name: string, view: PageView): FastifyReply {
    return reply.type('text/html; charset=utf-8').send(this.render(name, view));
  }
}
