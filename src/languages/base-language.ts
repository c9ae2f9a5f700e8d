/** Codes that Unicode's locale data leaves apart, although dictionaries and voices use them for one another. */
const SAME: Record<string, string> = { no: 'nb', prs: 'fa' };

/**
 * The code that all tags of one language share: `zh` for `cmn-Hans`, `ar` for `arb`, `he` for `iw_IL`.
 * Pages' scripts use it too.
 */
export function baseLanguage(tag: string): string {
  const language = parseLocale(tag)?.language ?? tag.toLowerCase();
  return Object.hasOwn(SAME, language) ? (SAME[language] as string) : language;
}

/** Also reads a locale as Android writes it: `zh_CN_#Hans`. */
export function parseLocale(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replace(/^(\w+?)_(\w+)_#(\w{4})$/, '$1-$3-$2').replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}
