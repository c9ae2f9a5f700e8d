import type { Scheduler } from '../learners/reviews/schedule.js';
import { t } from './messages/translate.js';
import { forget, namesStarting } from './study/device.js';
import { installWorker } from './study/install.js';
import { countWaiting, sync } from './study/outbox.js';
import { forgetPacks, renewPacks } from './study/packs.js';
import { warnOfSafari } from './study/persistence.js';
import { deviceTimeZone, settleTimeZone } from './study/server.js';

// Small comforts for the pages around the flashcards, all of which work without them.

const formsWith = (attribute: string): NodeListOf<HTMLFormElement> =>
  document.querySelectorAll(`form[${attribute}]`);

for (const form of formsWith('data-submit-on-change'))
  form.addEventListener('change', () => form.requestSubmit());

for (const form of formsWith('data-guess-zone')) {
  const select = form.elements.namedItem('timeZone') as HTMLSelectElement;
  const zone = deviceTimeZone();
  if (![...select.options].some(({ value }) => value === zone)) select.add(new Option(zone));
  select.value = zone;
}

// Matching words takes a moment, in which a second tap would make a second deck.
for (const form of formsWith('data-slow')) {
  const setBusy = (isBusy: boolean): void => {
    form.setAttribute('aria-busy', String(isBusy));
    for (const button of form.querySelectorAll('button')) button.disabled = isBusy;
  };
  form.addEventListener('submit', () => setBusy(true));
  window.addEventListener('pageshow', () => setBusy(false));
}

// Whoever uses the device next must find nothing of this learner's on it.
for (const form of formsWith('data-leave')) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const isReady = form.dataset.leave === 'discard' || (await sync());
    if (!isReady && !confirm(t('script.study.loseReviews'))) return;
    for (const name of namesStarting('')) forget(name);
    await forgetPacks();
    form.submit();
  });
}

warnOfSafari();
void installWorker();
const { reviews, suspensions } = countWaiting();
const wasBehind = reviews + suspensions > 0 && (await sync());
const gotZone =
  document.querySelector('[data-lacks-zone]') !== null && (await settleTimeZone().catch(() => false));
// The figures on the page are out of date then. A form that may be half filled in is left alone.
if ((wasBehind || gotZone) && document.querySelector('[data-figures]')) location.reload();

const { scheduler, retention } = document.querySelector<HTMLElement>('[data-scheduler]')?.dataset ?? {};
if (scheduler) await renewPacks({ scheduler: scheduler as Scheduler, targetRetention: Number(retention) });
