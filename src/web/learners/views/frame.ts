import type { PageView } from '../../pages/pages.js';

const TABS = [
  { tab: 'study', name: 'Cards', path: '/study' },
  { tab: 'decks', name: 'My decks', path: '/my/decks' },
  { tab: 'progress', name: 'Progress', path: '/progress' },
  { tab: 'account', name: 'Account', path: '/account' },
] as const;

/** What a learner's pages share. */
export function frame(tab: (typeof TABS)[number]['tab'], view: PageView): PageView {
  return {
    section: 'study',
    width: 'narrow',
    styles: ['study', ...(tab === 'progress' ? ['progress'] : [])],
    scripts: ['study'],
    tabs: TABS.map((link) => ({ ...link, isCurrent: link.tab === tab })),
    ...view,
  };
}
