import { chooseVoice } from './voices.js';

const synthesis: SpeechSynthesis | undefined = globalThis.speechSynthesis;

const voiceFor = (language: string): SpeechSynthesisVoice | undefined =>
  chooseVoice(synthesis?.getVoices() ?? [], language);

export function canSpeak(language: string): boolean {
  return voiceFor(language) !== undefined;
}

export function speak(text: string, language: string): void {
  const voice = voiceFor(language);
  if (!voice) return;
  synthesis?.cancel();
  // Android goes by `lang` and not by `voice`, and takes no underscore there.
  const lang = voice.lang.replace(/_#.*/, '').replaceAll('_', '-');
  synthesis?.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang }));
}

/** Browsers load their voices some time after the page. */
export function onVoicesChanged(listener: () => void): void {
  synthesis?.addEventListener?.('voiceschanged', listener);
}
