import { fold } from '../../rdf/folding.js';

/** Spellings of one sound in English, French, German, Italian or Spanish, and letters that are often silent. */
const SAME_SOUNDS: [RegExp, string][] = [
  [/^[kg](?=n)|^p(?=[sn])|gh|(?<=m)b$|(?<=[aou])l(?=[kmfd])/g, ''],
  [/ph/g, 'f'],
  [/[vb]/g, 'f'],
  [/[ckqgjszx]/g, 's'],
  [/d/g, 't'],
  [/m/g, 'n'],
  [/ll|[aeiouyhw\s'-]/g, ''],
  [/(.)\1+/g, '$1'],
  [/[stp]+$/, ''],
];

function outline(word: string): string {
  return SAME_SOUNDS.reduce((text, [spelling, sound]) => text.replace(spelling, sound), fold(word));
}

/** Whether two words might be heard as one, as "mer" and "mère" are. It errs on the side of yes. */
export function maySoundAlike(one: string, other: string): boolean {
  const [first, second] = [one, other].map((word) => [outline(word), outline(word.replaceAll('ll', 'l'))]);
  return first?.some((spelling) => second?.includes(spelling)) ?? false;
}
