import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { isOutage } from '../../state/outage.js';
import type { App, WebContext } from '../context.js';
import { LONGEST_COOKIE_LIFE_MS, readCookie, setCookie } from '../http/cookies.js';
import { UI_COOKIE } from './page-languages.js';

/** What is the same in every language. The socket is not among it. */
const WITHOUT_LANGUAGE = /^\/(?:api\/v1\/(?!ws)|assets\/|scripts\/|fonts\/)/;

/** Makes this browser keep a language. Without one, it goes back to its own. */
export function rememberLanguage(context: WebContext, reply: FastifyReply, locale?: string): void {
  setCookie(context, reply, {
    name: UI_COOKIE,
    value: locale ?? '',
    lifeMs: locale ? LONGEST_COOKIE_LIFE_MS : 0,
  });
}

/** Reads the learner's setting before a page is made, remembers `?ui=`, and answers the switch on each page. */
export function addLanguageSwitch(app: App, context: WebContext): void {
  const { languages, root } = context.pages;

  app.addHook('onRequest', (request, _reply, done) => {
    const loading = WITHOUT_LANGUAGE.test(request.url) ? undefined : languages.setting.load(request);
    if (loading) loading.then(() => done(), done);
    else done();
  });
  app.addHook('onSend', (request, reply, payload, done) => {
    // Whoever follows a link with ?ui= stays in that language on the next page.
    const locale = languages.asked(request)?.locale;
    if (locale && locale !== readCookie(request, UI_COOKIE) && !WITHOUT_LANGUAGE.test(request.url))
      rememberLanguage(context, reply, locale);
    done(null, payload);
  });

  const body = z.object({ ui: z.enum(languages.translators.map(({ locale }) => locale)) });
  app.post('/language', { schema: { hide: true, body } }, async (request, reply) => {
    const { ui } = request.body;
    await languages.setting.store?.write(request, ui).catch((error) => {
      if (!isOutage(error)) throw error;
    });
    languages.setting.forget();
    rememberLanguage(context, reply, ui);
    return reply.redirect(root + wayBack(app, root, request), 303);
  });
}

/** The page that the switch was on, without its `?ui=`. One that only a form can reach gives way to the one above. */
function wayBack(app: App, root: string, { headers: { referer = '' } }: FastifyRequest): string {
  if (!URL.canParse(referer)) return '/';
  const { pathname, searchParams } = new URL(referer);
  if (!pathname.startsWith(`${root}/`)) return '/';
  // Two slashes would name another host.
  let path = pathname.slice(root.length).replace(/^[/\\]+/, '/');
  searchParams.delete('ui');
  const isPage = (url: string): boolean => app.findRoute({ method: 'GET', url }) !== null;
  if (isPage(path)) return searchParams.size > 0 ? `${path}?${searchParams}` : path;
  path = path.slice(0, path.lastIndexOf('/'));
  return path && isPage(path) ? path : '/';
}
