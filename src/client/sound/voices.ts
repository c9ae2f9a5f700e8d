import { baseLanguage, parseLocale } from '../../languages/base-language.js';

export type Voice = Pick<SpeechSynthesisVoice, 'lang' | 'name' | 'localService' | 'default'>;

/** Apple's joke voices, and its robotic ones, come first in its list. */
const NOVELTY =
  /^(Albert|Bad News|Bahh|Bells|Boing|Bubbles|Cellos|Eddy|Flo|Fred|Good News|Grandma|Grandpa|Jester|Junior|Kathy|Organ|Ralph|Reed|Rocko|Sandy|Shelley|Superstar|Trinoids|Whisper|Wobble|Zarvox)\b/;

/**
 * The best voice for a language, if any speaks it. Without one, a word would be read as if it were English.
 * A voice on the device works offline, and tells nobody what is being learnt.
 */
export function chooseVoice<Found extends Voice>(voices: readonly Found[], tag: string): Found | undefined {
  const language = spokenLanguage(tag);
  const locale = parseLocale(tag);
  const [named, usual] = [locale?.region, locale?.maximize().region];
  const rank = ({ lang, name = '', localService, default: isDefault }: Found): string => {
    const region = parseLocale(lang)?.maximize().region;
    const merits = [!NOVELTY.test(name), region === named, localService, region === usual, isDefault];
    return merits.map((merit) => (merit ? 0 : 1)).join('');
  };
  return voices
    .filter(({ lang, name }) => spokenLanguage(lang, name) === language)
    .sort((one, other) => rank(one).localeCompare(rank(other)))[0];
}

/** Systems file Cantonese, and regional accents, under Chinese: `zh-HK`, `zh-yue`, `zh-CN-liaoning`. */
function spokenLanguage(tag: string, name = ''): string {
  if (!/^(zh|cmn)(?![a-z])/i.test(tag)) return baseLanguage(tag);
  const isMandarin = /cmn/i.test(tag) || /Mandarin|普通[话話]/.test(name);
  if (
    /yue/i.test(tag) ||
    /Cantonese|[粵粤][語语]|廣東話/.test(name) ||
    (!isMandarin && /[-_](HK|MO)/i.test(tag))
  )
    return 'yue';
  return /[-_](nan|hak|wuu|liaoning|shaanxi|sichuan|henan|shandong|guangxi)/i.test(tag) ? tag : 'zh';
}
