import { refusal } from '../../base/messages/english.js';
import type { Triple } from '../../rdf/keys.js';
import { withQuery } from '../pages/links.js';
import { pageQuery, parseOptional } from './query.js';

export interface Paging {
  /** From 1. */
  page: number;
  pages: number;
  offset: number;
  limit: number;
}

/** What `partials/pager` shows. */
interface PagerView {
  page: number;
  pages: number;
  previous: string | null;
  next: string | null;
}

const HYDRA = 'http://www.w3.org/ns/hydra/core#';

/** The part of a listing that a request's `?page=` asks for. */
export function choosePage(query: unknown, total: number, limit: number): Paging {
  const { page = 1 } = parseOptional(pageQuery, query);
  const pages = Math.max(1, Math.ceil(total / limit));
  if (page > pages) throw refusal('not-found', 'error.noPage', { page, pages });
  return { page, pages, offset: (page - 1) * limit, limit };
}

export function itemsOnPage<Item>(items: readonly Item[], { offset, limit }: Paging): Item[] {
  return items.slice(offset, offset + limit);
}

function pagePath(path: string, page: number): string {
  return page === 1 ? path : withQuery(path, { page });
}

export function pagerView(path: string, { page, pages }: Paging): PagerView | null {
  if (pages === 1) return null;
  const previous = page > 1 ? pagePath(path, page - 1) : null;
  return { page, pages, previous, next: page < pages ? pagePath(path, page + 1) : null };
}

/** Hydra's links, which clients such as Comunica follow by themselves. */
export function pagingTriples(path: string, paging: Paging): Triple[] {
  const { previous, next } = pagerView(path, paging) ?? {};
  const here = pagePath(path, paging.page);
  const triples: Triple[] = [];
  if (previous) triples.push([here, `${HYDRA}previous`, previous]);
  if (next) triples.push([here, `${HYDRA}next`, next]);
  return triples;
}
