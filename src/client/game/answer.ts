import { t } from '../messages/translate.js';
import { enhanceAccentKeys } from './accent-keys.js';
import { startTimer } from './timer.js';

const answerForm = (): HTMLFormElement | null => document.querySelector('form.answer');

const confirmButton = (form: HTMLFormElement | null): HTMLButtonElement | null | undefined =>
  form?.querySelector<HTMLButtonElement>('.actions button');

function isFull(form: HTMLFormElement): boolean {
  return form.querySelectorAll('.option :checked').length === Number(form.dataset.slots);
}

/** Lets a question be confirmed only when its slots are full, and never lets them overflow. */
export function enhanceAnswer(): void {
  const form = answerForm();
  const confirm = confirmButton(form);
  if (form) enhanceAccentKeys(form);
  if (!form?.querySelector('.option') || !confirm) return;
  const slots = Number(form.dataset.slots);
  let picked = [...form.querySelectorAll<HTMLInputElement>('.option :checked')];
  const update = (): void => {
    picked = picked.filter(({ checked }) => checked);
    for (const oldest of picked.splice(0, picked.length - slots)) oldest.checked = false;
    confirm.disabled = !isFull(form);
    confirm.textContent =
      slots > 1 && !isFull(form)
        ? t('script.game.picked', { count: picked.length, slots })
        : t('script.game.confirm');
  };
  form.addEventListener('change', ({ target }) => {
    picked.push(target as HTMLInputElement);
    update();
  });
  update();
  if (form.dataset.seconds) startTimer(form, () => isFull(form));
}

/** An option's key picks it. Enter confirms, goes on, or moves down a table. */
export function pressKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const form = answerForm();
  if (target.matches('.verb-table input')) {
    const cells = [...document.querySelectorAll<HTMLElement>('.verb-table input')];
    const below = cells[cells.indexOf(target) + 1];
    if (event.key !== 'Enter' || event.isComposing || !below) return;
    event.preventDefault();
    below.focus();
  } else if (event.key === 'Enter') {
    if (event.isComposing || target.closest('a, button, summary, form.setup')) return;
    event.preventDefault();
    (confirmButton(form) ?? document.getElementById('next'))?.click();
  } else {
    const options = [...(form?.querySelectorAll<HTMLInputElement>('.option input') ?? [])];
    const option = options.find(({ dataset }) => dataset.key === event.key);
    option?.focus();
    option?.click();
  }
}
