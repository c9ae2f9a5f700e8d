import { canSpeak, onVoicesChanged, speak } from './sound/speech.js';

// Works the buttons of `partials/listen`. A page loads it once: by itself, or as a part of its own script.

/** Shows each "Listen" button for whose language the device has a voice. */
export function showListenButtons(): void {
  for (const button of document.querySelectorAll<HTMLElement>('button[data-say]'))
    button.hidden = !canSpeak(button.dataset.language ?? '');
}

document.addEventListener('click', ({ target }) => {
  const { say, language = '' } = (target as Element).closest<HTMLElement>('button[data-say]')?.dataset ?? {};
  if (say) speak(say, language);
});
onVoicesChanged(showListenButtons);
showListenButtons();
