/** Text without case or accents, for search and for telling words apart: `Soñar` gives `sonar`. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower;
  // Only marks that decorate a letter go: Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points.
  // Indic vowel signs and Japanese voicing marks spell different words.
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2]|[\u064b-\u065f]|\u0670|\u0640/g, '')
    .replaceAll('ß', 'ss')
    .replaceAll('ς', 'σ')
    .replaceAll('œ', 'oe')
    .replaceAll('’', "'")
    .normalize('NFC');
}
