/** Makes each key type its letter into the field that was last in use. */
export function enhanceAccentKeys(form: HTMLFormElement): void {
  const keys = form.querySelector<HTMLElement>('.accent-keys');
  let field = form.querySelector<HTMLInputElement>('input[name="form"]');
  if (!keys) return;
  keys.hidden = false;
  form.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLInputElement) field = target;
  });
  // A key that took the focus would close a phone's keyboard.
  keys.addEventListener('mousedown', (event) => event.preventDefault());
  keys.addEventListener('click', ({ target }) => {
    const letter = (target as Element).closest('button')?.textContent;
    if (!letter || !field) return;
    field.setRangeText(letter, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.focus();
  });
}
