import { cloze } from './cloze.js';
import { conjugation } from './conjugation.js';
import { definition } from './definition.js';
import { gender } from './gender.js';
import { listening } from './listening.js';
import { mixed } from './mixed.js';
import { parts } from './parts.js';
import { picture } from './picture.js';
import { plural } from './plural.js';
import { translation } from './translation.js';
import { typing } from './typing.js';

/** Every kind of question by its name in the API, in the order in which the pages offer them. */
export const KINDS = {
  translation,
  mixed,
  picture,
  listening,
  typing,
  definition,
  cloze,
  gender,
  plural,
  conjugation,
  parts,
};

export type Kind = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as [Kind, ...Kind[]];

export function defaultKind(source: string, target: string): Kind {
  return source === target ? 'definition' : 'translation';
}
