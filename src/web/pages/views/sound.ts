import { webAddress } from '../../../rdf/web-address.js';
import type { EntrySounds, ShownSound } from '../../../teaching/sound/entry-sounds.js';
import type { Pronunciation, Word } from '../../../wordnet/model/word.js';

/** For `partials/pronunciation`: readings first, then the lexicon's own transcriptions, then those from elsewhere. */
export function pronunciationViews(word: Word, { ofEntry }: EntrySounds): object[] {
  const readings = ofEntry.filter(({ kind }) => kind === 'reading');
  const own = word.pronunciations();
  const isReading = ({ text }: Pronunciation): boolean => readings.some((reading) => reading.text === text);
  const audioOf = (text: string): string | null =>
    webAddress(own.find((one) => one.text === text)?.audio ?? null);
  return [
    ...readings.map((reading) => ({ ...soundView(reading, word.lang), audio: audioOf(reading.text) })),
    ...own.filter((one) => !isReading(one)).map(ownView),
    ...ofEntry.filter(({ kind }) => kind !== 'reading').map((sound) => soundView(sound, word.lang)),
  ];
}

export function soundView({ kind, text, variety, graph }: ShownSound, lang: string): object {
  const isReading = kind === 'reading';
  // A source names a variety in its own words. Ours is a language tag.
  const note = variety && graph === undefined ? { language: variety } : (variety ?? false);
  return { text, readingLanguage: isReading && lang, notes: !isReading && note, audio: null };
}

function ownView({ text, phonemic, variety, notation, audio }: Pronunciation): object {
  const [open, close] = phonemic ? '//' : '[]';
  return {
    text: /^([/[]|$)/.test(text) ? text : `${open}${text}${close}`,
    readingLanguage: false,
    notes: [variety, notation].filter(Boolean).join(', '),
    audio: webAddress(audio),
  };
}
