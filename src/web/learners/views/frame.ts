import { message } from '../../../base/messages/phrase.js';
import type { PageView } from '../../pages/pages.js';

const TABS = [
  { tab: 'study', path: '/study' },
  { tab: 'decks', path: '/my/decks' },
  { tab: 'progress', path: '/progress' },
  { tab: 'account', path: '/account' },
] as const;

/** What a learner's pages share. */
export function frame(tab: (typeof TABS)[number]['tab'], view: PageView): PageView {
  return {
    section: 'study',
    width: 'narrow',
    styles: ['study', ...(tab === 'progress' ? ['progress'] : [])],
    scripts: ['study'],
    tabs: TABS.map((link) => ({
      ...link,
      name: message(`study.tab.${link.tab}`),
      isCurrent: link.tab === tab,
    })),
    ...view,
  };
}
