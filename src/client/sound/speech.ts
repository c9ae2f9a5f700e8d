import type { Text } from '../study/card-view.js';

const synthesis: SpeechSynthesis | undefined = globalThis.speechSynthesis;

/** Without a voice of its own, a word would be read as if it were English. The device's voices work offline. */
function voiceFor(language: string): SpeechSynthesisVoice | undefined {
  const voices = synthesis
    ?.getVoices()
    .filter(({ lang }) => lang.toLowerCase().split(/[-_]/)[0] === language);
  return voices?.find(({ localService }) => localService) ?? voices?.[0];
}

export function canSpeak(language: string): boolean {
  return voiceFor(language) !== undefined;
}

export function speak({ text, language }: Text): void {
  const voice = voiceFor(language);
  if (!voice) return;
  synthesis?.cancel();
  synthesis?.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang }));
}

/** Browsers load their voices some time after the page. */
export function onVoicesChanged(listener: () => void): void {
  synthesis?.addEventListener?.('voiceschanged', listener);
}
