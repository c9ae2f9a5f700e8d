import { daysBetween } from '../../learners/days.js';
import { locale, t } from '../messages/translate.js';
import { applyChanges } from './changes.js';
import { byId, create } from './elements.js';
import type { Card, Pack } from './pack-shape.js';
import { listKept } from './packs.js';
import { listDue, type Round } from './round.js';

export function titleOf({ title, titles }: Pack): string {
  return titles?.[locale] ?? title;
}

function showEnding(title: string, text: string, { hasMore = false } = {}): void {
  byId('round').hidden = true;
  byId('ending').hidden = false;
  byId('again').hidden = !hasMore;
  byId('count').textContent = '';
  byId('ending-title').textContent = title;
  byId('ending-text').textContent = text;
  byId('ending-title').focus();
}

/** `next` is the round that would follow. */
export function showResult({ size, knownAtOnce, pack, today }: Round, next: Round): void {
  const [soonest] = pack.cards.flatMap(({ dueOn, suspended }) => (suspended ? [] : (dueOn ?? []))).sort();
  const hasMore = next.size > 0;
  const outlook =
    hasMore || !soonest ? '' : t('script.flashcards.comeBack', { days: daysBetween(today, soonest) });
  const result = t('script.flashcards.knew', { known: knownAtOnce, size });
  if (pack.cards.length === 0) showEnding(t('script.flashcards.noCards'), t('script.flashcards.noCards.why'));
  else if (size === 0 && !hasMore) showEnding(t('script.flashcards.nothingDue'), outlook);
  else showEnding(t('script.flashcards.complete'), size > 0 ? `${result} ${outlook}` : '', { hasMore });
}

/** The pack's suspended cards, so that they can be resumed without the server too. */
export function showSuspended({ cards }: Pack, resume: (card: Card) => void): void {
  const suspended = cards.filter((card) => card.suspended);
  byId('suspended').hidden = suspended.length === 0;
  byId('suspended-count').textContent = t('script.flashcards.suspendedCards', { count: suspended.length });
  byId('suspended-cards').replaceChildren(
    ...suspended.map((card) => {
      const name = create('span', { className: 'visually-hidden' }, ` ${card.front}`);
      const button = create(
        'button',
        { className: 'button', onclick: () => resume(card) },
        t('study.card.resume'),
        name,
      );
      return create(
        'li',
        {},
        create('span', { className: 'word', dir: 'auto' }, `${card.front} – ${card.back}`),
        button,
      );
    }),
  );
}

/** For a page that the device does not have. The decks with the most cards due come first. */
export async function showKeptDecks(): Promise<void> {
  const kept = (await listKept()).map(({ path, pack }) => {
    applyChanges(pack);
    return { path, pack, due: listDue(pack).length };
  });
  const advice = kept.length > 0 ? 'script.flashcards.kept' : 'script.flashcards.noneKept';
  showEnding(t('script.flashcards.outOfReach'), t(advice));
  byId('to-progress').hidden = true;
  const names = new Intl.DisplayNames(locale, { type: 'language' });
  byId('kept').replaceChildren(
    ...kept
      .sort((a, b) => b.due - a.due)
      .map(({ path, pack, due }) => {
        const pair = [...new Set([pack.source_language, pack.target_language])].map((tag) =>
          nameOf(names, tag),
        );
        const link = create(
          'a',
          { className: 'deck-row', href: path },
          create('span', { className: 'deck-name', dir: 'auto' }, titleOf(pack)),
          create('span', { className: 'small muted' }, pair.join(' → ')),
          due > 0 ? create('span', { className: 'chip lemon' }, t('study.card.due', { count: due })) : '',
        );
        return create('li', {}, link);
      }),
  );
}

/** A lexicon's tag may be one that `Intl` refuses. */
function nameOf(names: Intl.DisplayNames, tag: string): string {
  try {
    return names.of(tag) ?? tag;
  } catch {
    return tag;
  }
}
