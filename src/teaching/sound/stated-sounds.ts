import { baseLanguage } from '../../languages/base-language.js';
import { type Key, languageOf, textOf } from '../../rdf/keys.js';
import { ontolex, rdf, wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';

export interface StatedSound {
  /** A `reading` spells a Chinese or Japanese word in pinyin, kana or the like. */
  kind: 'ipa' | 'reading' | 'other';
  /** IPA has its slashes or brackets. */
  text: string;
  variety: string | undefined;
  /** The lexicon or annotation that states it. */
  graph: Key;
}

const WITH_READINGS = new Set(['zh', 'ja', 'yue']);
const READING_SYSTEM = /p[iī]ny[iī]n|kana|hira|hrkt|r[oō]ma|latn|jyutping|bopo|zhuyin|reading|yomi/i;
const KANA = /^[\p{sc=Hira}\p{sc=Kana}ー・\s]+$/u;
const LATIN = /^[\p{sc=Latn}\p{M}\d\s'’·-]+$/u;
/** Letters that no romanisation uses. */
const IPA_SIGNS = /[\u0250-\u02af\u02c8\u02cc\u02d0\u02e5-\u02e9]|\u0320|^[/[]/;
const BY_NUMBER = new Intl.Collator('en', { numeric: true });

export function hasReadings(language: string): boolean {
  return WITH_READINGS.has(language.length === 2 ? language : baseLanguage(language));
}

export function isKana(text: string): boolean {
  return KANA.test(text);
}

/** How an entry's lemma is said, by any graph, in the order of the source. */
export function readStatedSounds(store: Store, entry: Key): StatedSound[] {
  const lemma = store.object(entry, ontolex('canonicalForm')) ?? '';
  const written = store.object(lemma, ontolex('writtenRep')) ?? '';
  const isRead = hasReadings(languageOf(written));
  const nodes = store.objects(lemma, wn('pronunciation')).sort(BY_NUMBER.compare);
  const sounds = nodes.flatMap((node) => readPronunciation(store, node, isRead) ?? []);
  const phonetic = store.match({ subject: lemma, predicate: ontolex('phoneticRep') });
  for (const [, , value, graph] of phonetic)
    sounds.push(toSound(textOf(value), { label: languageOf(value), graph }, isRead));
  return isRead && /\p{sc=Han}/u.test(written) ? [...sounds, ...readReadingForms(store, entry)] : sounds;
}

function readPronunciation(store: Store, node: Key, isRead: boolean): StatedSound | undefined {
  const quads = store.match({ subject: node });
  const [text, notation, variety, phonemic] = [
    rdf('value'),
    wn('notation'),
    wn('variety'),
    wn('phonemic'),
  ].map((wanted) => textOf(quads.find(([, predicate]) => predicate === wanted)?.[2] ?? '') || undefined);
  const label = [notation, variety].join(' ');
  const stated = { label, variety, graph: quads[0]?.[3] ?? '', isNarrow: phonemic === 'false' };
  return text === undefined ? undefined : toSound(text, stated, isRead);
}

interface Statement {
  /** Whatever names its notation. */
  label: string;
  graph: Key;
  variety?: string | undefined;
  isNarrow?: boolean;
}

function toSound(text: string, { label, graph, variety, isNarrow }: Statement, isRead: boolean): StatedSound {
  const isIpa = /ipa\b/i.test(label) || IPA_SIGNS.test(text);
  if (isRead && !isIpa) {
    const isReading = READING_SYSTEM.test(label) || KANA.test(text) || LATIN.test(text);
    return { kind: isReading ? 'reading' : 'other', text, variety, graph };
  }
  // WN-LMF's pronunciations are in IPA unless they say otherwise.
  if (
    !isIpa &&
    (/sampa|arpa|respell|enpr/i.test(label) || READING_SYSTEM.test(label) || /\p{sc=Cyrl}/u.test(text))
  )
    return { kind: 'other', text, variety, graph };
  const [open, close] = isNarrow ? '[]' : '//';
  return { kind: 'ipa', text: /^[/[]/.test(text) ? text : `${open}${text}${close}`, variety, graph };
}

/** Wordnets give a reading as another form, with a script or a tag: `<Form writtenForm="いぬ" script="hira">`. */
function readReadingForms(store: Store, entry: Key): StatedSound[] {
  const forms = store.objects(entry, ontolex('otherForm')).sort(BY_NUMBER.compare);
  return forms.flatMap((form) => {
    const [[, , written = '', graph = ''] = []] = store.match({
      subject: form,
      predicate: ontolex('writtenRep'),
    });
    const text = textOf(written);
    if (!KANA.test(text) && !LATIN.test(text)) return [];
    const tags = store.objects(form, wn('tag')).flatMap((tag) => store.objects(tag, rdf('value')));
    const label = [...store.objects(form, wn('script')), ...tags]
      .map(textOf)
      .concat(languageOf(written))
      .join(' ');
    return READING_SYSTEM.test(label) ? { kind: 'reading', text, variety: undefined, graph } : [];
  });
}
