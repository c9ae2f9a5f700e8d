// The game works as plain forms and links. This makes it quicker: keys, and pages swapped in place.
import { enhanceAnswer, pressKey } from './game/answer.js';
import { enhanceListening } from './game/listening.js';
import { addressOf, onPageShown, visit } from './game/navigation.js';

document.documentElement.classList.add('scripted');
onPageShown(() => {
  enhanceAnswer();
  enhanceListening();
});

document.addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (!form.closest('main') || event.submitter?.hasAttribute('formaction')) return;
  event.preventDefault();
  void visit(form.action, { form });
});

document.addEventListener('change', ({ target }) => {
  const form = (target as Element).closest<HTMLFormElement>('form.setup');
  if (form) void visit(addressOf(form), { isUpdate: true });
});

document.addEventListener('click', (event) => {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[data-step]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  void visit(link.href);
});

document.addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  // A key that is held down must not confirm one question and then skip its feedback.
  if (event.repeat && event.key === 'Enter') event.preventDefault();
  else pressKey(event);
});
