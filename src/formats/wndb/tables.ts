import type { Pos } from '../../rdf/parts-of-speech.js';

// The fixed tables of the WNDB format: wndb(5WN), wninput(5WN) and lexnames(5WN).

/** In this order, the synsets of WordNet 3.0 count from ILI id i1. */
export const PARTS: readonly { name: string; pos: Pos }[] = [
  { name: 'adj', pos: 'a' },
  { name: 'adv', pos: 'r' },
  { name: 'verb', pos: 'v' },
  { name: 'noun', pos: 'n' },
];

export const SENSE_KEY_TYPES: Readonly<Record<string, Pos>> = { 1: 'n', 2: 'v', 3: 'a', 4: 'r', 5: 'a' };

export const POINTERS: ReadonlyMap<string, string> = new Map([
  ['!', 'antonym'],
  ['@', 'hypernym'],
  ['@i', 'instance_hypernym'],
  ['~', 'hyponym'],
  ['~i', 'instance_hyponym'],
  ['#m', 'holo_member'],
  ['#s', 'holo_substance'],
  ['#p', 'holo_part'],
  ['%m', 'mero_member'],
  ['%s', 'mero_substance'],
  ['%p', 'mero_part'],
  ['=', 'attribute'],
  ['+', 'derivation'],
  [';c', 'domain_topic'],
  ['-c', 'has_domain_topic'],
  [';r', 'domain_region'],
  ['-r', 'has_domain_region'],
  [';u', 'exemplifies'],
  ['-u', 'is_exemplified_by'],
  ['*', 'entails'],
  ['>', 'causes'],
  ['^', 'also'],
  ['$', 'similar'],
  ['&', 'similar'],
  ['<', 'participle'],
  ['\\', 'pertainym'],
]);

const names = (part: string, list: string): string[] => list.split(' ').map((name) => `${part}.${name}`);

export const LEXICOGRAPHER_FILES: readonly string[] = [
  ...names('adj', 'all pert'),
  'adv.all',
  ...names(
    'noun',
    'Tops act animal artifact attribute body cognition communication event feeling food group',
  ),
  ...names('noun', 'location motive object person phenomenon plant possession process quantity relation'),
  ...names('noun', 'shape state substance time'),
  ...names('verb', 'body change cognition communication competition consumption contact creation emotion'),
  ...names('verb', 'motion perception possession social stative weather'),
  'adj.ppl',
];

/** Frame 1 is first. */
export const VERB_FRAMES: readonly string[] = [
  'Something ----s',
  'Somebody ----s',
  'It is ----ing',
  'Something is ----ing PP',
  'Something ----s something Adjective/Noun',
  'Something ----s Adjective/Noun',
  'Somebody ----s Adjective',
  'Somebody ----s something',
  'Somebody ----s somebody',
  'Something ----s somebody',
  'Something ----s something',
  'Something ----s to somebody',
  'Somebody ----s on something',
  'Somebody ----s somebody something',
  'Somebody ----s something to somebody',
  'Somebody ----s something from somebody',
  'Somebody ----s somebody with something',
  'Somebody ----s somebody of something',
  'Somebody ----s something on somebody',
  'Somebody ----s somebody PP',
  'Somebody ----s something PP',
  'Somebody ----s PP',
  "Somebody's (body part) ----s",
  'Somebody ----s somebody to INFINITIVE',
  'Somebody ----s somebody INFINITIVE',
  'Somebody ----s that CLAUSE',
  'Somebody ----s to somebody',
  'Somebody ----s to INFINITIVE',
  'Somebody ----s whether INFINITIVE',
  'Somebody ----s somebody into V-ing something',
  'Somebody ----s something with something',
  'Somebody ----s INFINITIVE',
  'Somebody ----s VERB-ing',
  'It ----s that CLAUSE',
  'Something ----s INFINITIVE',
];
