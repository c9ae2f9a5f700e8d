import type { Translator } from '../../base/messages/translator.js';
import type { Routes } from '../context.js';
import { resourceQuery } from '../linked-data/query.js';
import { RESOURCE_ROUTE, readerLanguages } from '../linked-data/resource.js';
import { assetRoutes } from './assets.js';
import type { ResourcePage } from './pages.js';
import { type Site, siteReader } from './site.js';
import { comparePage } from './views/compare.js';
import { homePage } from './views/home.js';
import { searchPage } from './views/search.js';

type PageBuilder = (site: Site, languages: readonly string[], query: unknown, t: Translator) => ResourcePage;

const PAGES: Record<string, PageBuilder> = { '/': homePage, '/search': searchPage, '/compare': comparePage };

export const siteRoutes: Routes = (app, context) => {
  const read = siteReader(context);
  assetRoutes(app, context);
  for (const [url, page] of Object.entries(PAGES)) {
    app.get(url, RESOURCE_ROUTE, (request, reply) => {
      const languages = readerLanguages(context, request, resourceQuery.parse(request.query).lang);
      const view = read((site) => page(site, languages, request.query, context.pages.translator(request)));
      reply.header('vary', 'Accept-Encoding');
      return context.pages.send(reply, view.template, view);
    });
  }
};
