export const DECK_FORMATS = {
  csv: { label: 'CSV', extension: 'csv', mediaType: 'text/csv' },
  anki: { label: 'Anki', extension: 'txt', mediaType: 'text/plain' },
  glossary: { label: 'Glossary page', extension: 'html', mediaType: 'text/html' },
} as const;

export type DeckFormat = keyof typeof DECK_FORMATS;
