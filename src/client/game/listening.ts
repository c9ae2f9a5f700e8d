import { showListenButtons } from '../listen.js';
import { canSpeak, onVoicesChanged } from '../sound/speech.js';

let lastSaid: Element | null = null;

/** A listening game is offered, and its word said, only where the device has a voice. Elsewhere the word is shown. */
export function enhanceListening(): void {
  showListenButtons();
  const offer = document.querySelector<HTMLInputElement>('#kind-listening');
  const target = document.querySelector<HTMLSelectElement>('#target_language')?.value;
  const choice = offer?.closest('label');
  if (choice && target) choice.hidden = !offer?.checked && !canSpeak(target);

  const button = document.querySelector<HTMLElement>('.unheard .listen');
  const written = document.querySelector<HTMLDetailsElement>('.unheard details');
  if (!button || !written || button === lastSaid) return;
  written.open = Boolean(button.hidden);
  if (button.hidden) return;
  lastSaid = button;
  button.click();
}

onVoicesChanged(enhanceListening);
