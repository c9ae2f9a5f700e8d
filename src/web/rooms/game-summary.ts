import type { GameSettings } from '../../quiz/settings.js';
import { languageName } from '../../rdf/languages.js';

/** A few chips that say what a room plays. */
export function describeGame(settings: GameSettings): string[] {
  const { source_language, target_language, kind, pos, difficulty, topic, deck, rounds } = settings;
  const languages = new Set([languageName(source_language), languageName(target_language)]);
  return [
    [...languages].join(' → '),
    kind,
    topic ?? deck,
    pos !== 'any' && `${pos}s`,
    difficulty !== 'any' && difficulty,
    `${rounds} round${rounds === 1 ? '' : 's'}`,
  ].filter((chip) => typeof chip === 'string');
}
