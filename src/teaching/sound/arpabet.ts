const pairs = (text: string): Map<string, string> =>
  new Map(text.split(/\s+/).map((pair) => pair.split(':') as [string, string]));

/** General American. A vowel with a digit is written so only under that stress. */
const SOUNDS =
  pairs(`AA:ɑ AE:æ AH:ʌ AH0:ə AO:ɔ AW:aʊ AY:aɪ EH:ɛ ER:ɝ ER0:ɚ EY:eɪ IH:ɪ IY:i OW:oʊ OY:ɔɪ UH:ʊ UW:u
  B:b CH:tʃ D:d DH:ð F:f G:ɡ HH:h JH:dʒ K:k L:l M:m N:n NG:ŋ P:p R:ɹ S:s SH:ʃ T:t TH:θ V:v W:w Y:j Z:z ZH:ʒ`);

/** The clusters with which an English syllable can begin. */
const CLUSTER =
  /^(?:[PBKGF] [LRY]|(?:[TD]|TH|SH) R|(?:[TDKGS]|TH|HH) W|(?:[MV]|HH) Y|S [PTKMNLF]|S [PTK] R|S P L|S K [WY]|S P Y)$/;

const MARKS: Record<string, string> = { 1: 'ˈ', 2: 'ˌ' };

export const isVowel = (phone: string): boolean => /\d$/.test(phone);

/** `R IH0 K AO1 R D` gives `/ɹɪˈkɔɹd/`. A stress mark stands before its syllable, and a lone syllable has none. */
export function toIpa(arpabet: string): string {
  // Before a vowel, the r of "around" begins the next syllable.
  const phones = arpabet.replace(/ER0 (?=[A-Z]+[12])/g, 'AH0 R ').split(' ');
  const vowels = [...phones.keys()].filter((at) => isVowel(phones[at] as string));
  const letters = phones.map((phone) => SOUNDS.get(phone) ?? SOUNDS.get(phone.slice(0, -1)) ?? '');
  if (vowels.length === 1) return `/${letters.join('')}/`;
  const stresses = readStresses(phones, vowels);
  for (const [syllable, at] of vowels.entries()) {
    const start = syllable === 0 ? 0 : findOnset(phones, (vowels[syllable - 1] as number) + 1, at);
    letters[start] = (MARKS[stresses[syllable] ?? ''] ?? '') + letters[start];
  }
  return `/${letters.join('')}/`;
}

function readStresses(phones: readonly string[], vowels: readonly number[]): string[] {
  const isTeen = /T IY1 N( TH)?$/.test(phones.join(' '));
  return vowels.map((at, syllable) => {
    const phone = phones[at] as string;
    // The dictionary stresses both halves of "thirteen", and gives some words a final /i/ with a stress that it lacks.
    if (isTeen && syllable < vowels.length - 1) return phone.endsWith('0') ? '0' : '2';
    return at === phones.length - 1 && phone === 'IY2' ? '0' : phone.slice(-1);
  });
}

/** A syllable takes as many of the consonants before its vowel as could begin a word. */
function findOnset(phones: readonly string[], first: number, vowel: number): number {
  for (let start = first; start < vowel - 1; start++)
    if (CLUSTER.test(phones.slice(start, vowel).join(' '))) return start;
  return first < vowel && phones[vowel - 1] !== 'NG' ? vowel - 1 : vowel;
}
