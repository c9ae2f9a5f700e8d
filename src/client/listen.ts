import { canSpeak, onVoicesChanged, speak } from './sound/speech.js';

const saying = ({ dataset }: HTMLElement): { text: string; language: string } => ({
  text: dataset.say ?? '',
  language: dataset.language ?? '',
});

/** Shows each "Listen" button for whose language the device has a voice. */
export function showListenButtons(): void {
  for (const button of document.querySelectorAll<HTMLElement>('button[data-say]'))
    button.hidden = !canSpeak(saying(button).language);
}

document.addEventListener('click', ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('button[data-say]');
  if (button) speak(saying(button));
});
onVoicesChanged(showListenButtons);
showListenButtons();
