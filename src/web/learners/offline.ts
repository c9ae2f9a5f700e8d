import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { Translator } from '../../base/messages/translator.js';
import { packagePath } from '../../base/package.js';
import type { Routes } from '../context.js';
import { sendIfChanged } from '../linked-data/resource.js';
import { labelLanguage, type Pages } from '../pages/pages.js';
import { cardsPage } from './views/cards.js';

const SHELL = '/study/offline';
const FONTS = ['opsz-normal', 'wght-italic'].map((cut) => `/fonts/files/source-serif-4-latin-${cut}.woff2`);
const hidden = { schema: { hide: true } };

/** What makes the site an installable app. None of it says anything about a learner. */
export const offlineRoutes: Routes = (app, { pages }) => {
  const renderShell = (t: Translator): string => pages.render(t, 'learners/cards', cardsPage());
  const workers = new Map<Translator, string>();

  app.get('/manifest.webmanifest', hidden, (request, reply) => {
    const t = pages.translator(request);
    const manifest = JSON.stringify(describeApp(pages, t));
    return sendIfChanged(request, labelLanguage(reply, t), 'application/manifest+json', manifest);
  });
  app.get(SHELL, hidden, (request, reply) => {
    const t = pages.translator(request);
    return sendIfChanged(request, labelLanguage(reply, t), 'text/html', renderShell(t));
  });
  // A worker's scope cannot reach above its own folder, so it is not served with the other scripts.
  app.get('/service-worker.js', hidden, (request, reply) => {
    // Each language has its own text, so a browser fetches the shell again after a switch.
    const t = pages.translator(request);
    const worker = workers.get(t) ?? writeWorker(pages, renderShell(t));
    workers.set(t, worker);
    return sendIfChanged(request, labelLanguage(reply, t), 'text/javascript', worker);
  });
};

function describeApp({ root }: Pages, t: Translator): object {
  return {
    id: `${root}/study`,
    name: 'Lemongrove',
    short_name: 'Lemongrove',
    lang: t.locale,
    description: t.message('study.app.description'),
    start_url: `${root}/study`,
    scope: `${root}/`,
    display: 'standalone',
    background_color: '#fcf9ee',
    theme_color: '#f9d030',
    icons: [192, 512].map((size) => ({
      src: `${root}/assets/app-icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
      purpose: 'any maskable',
    })),
  };
}

/** The worker's text changes whenever a file that it keeps does, which makes browsers fetch them all afresh. */
function writeWorker({ root }: Pages, shell: string): string {
  const script = (name: string): Buffer => readFileSync(packagePath('dist', 'client', `${name}.js`));
  const version = createHash('sha1').update(shell).update(script('flashcards'));
  for (const name of readdirSync(packagePath('assets'))) {
    if (name.endsWith('.css')) version.update(readFileSync(packagePath('assets', name)));
  }
  const linked = [...shell.matchAll(/(?:href|src)="([^"]+\.(?:css|js|svg))"/g)].map(([, path]) => path);
  const offline = {
    version: version.digest('hex'),
    root,
    shell: root + SHELL,
    files: [...new Set([...linked, ...FONTS.map((path) => root + path)])],
  };
  return `self.OFFLINE = ${JSON.stringify(offline)};\n${script('service-worker')}`;
}
