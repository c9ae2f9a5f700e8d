import { readdirSync } from 'node:fs';
import { packagePath, readPackageText } from '../package.js';

/** Messages in ICU format, by key. */
export type Catalogue = Readonly<Record<string, string>>;

export function readCatalogue(locale: string): Catalogue {
  return JSON.parse(readPackageText('locales', `${locale}.json`));
}

/** Each file in `locales/`, by the language tag that is its name. */
export function readCatalogues(): Record<string, Catalogue> {
  const locales = readdirSync(packagePath('locales')).flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);
  return Object.fromEntries(locales.sort().map((locale) => [locale, readCatalogue(locale)]));
}
