import { isIliId } from '../../rdf/iris.js';
import { basePos, type Pos } from '../../rdf/parts-of-speech.js';
import { lexiconIdOf, stemOf } from '../ids.js';
import { faultReporter, type ReadOptions, type Sink, type SourceFile, syntaxError } from '../reader.js';
import type { LexiconRecord } from '../records.js';
import { forEachLine } from '../text.js';
import type { WndbFolder } from './folder.js';
import { findPrincetonConcept } from './princeton.js';

export interface Identity {
  lexicon: LexiconRecord;
  isPrinceton: boolean;
  iliOf(offset: string, pos: Pos): string | undefined;
}

/** Which wordnet a WNDB folder holds, and how its synsets reach the Interlingual Index. */
export async function identify(
  folder: WndbFolder,
  source: SourceFile,
  options: ReadOptions,
  sink: Sink,
): Promise<Identity> {
  const version = /WordNet (\d[\d.]*) Copyright \d+ by Princeton/.exec(folder.notice)?.[1];
  const lexicon =
    version === undefined ? describeOther(folder, source, options) : describePrinceton(folder, version);
  if (options.id !== undefined) lexicon.id = options.id;
  const identity = { lexicon, isPrinceton: version !== undefined };

  if (options.iliMap !== undefined) {
    const file = { path: options.iliMap, name: options.iliMap };
    const map = await readIliMap(file, options, sink);
    const missing = [...folder.synsets.keys()].filter((key) => !map.has(key)).length;
    // Offsets of different versions meet only by chance, and must never join.
    if (missing * 2 > folder.synsets.size) {
      throw syntaxError(
        file,
        undefined,
        `it lacks ${missing} of the ${folder.synsets.size} offsets, so it is for another version.`,
      );
    }
    return { ...identity, iliOf: (offset, pos) => map.get(offset + basePos(pos)) };
  }
  // A rebuild of 3.0, such as Debian's, has the same notice and other offsets.
  if (
    version === '3.0' &&
    [...folder.synsets.values()].every(({ offset, pos }) => findPrincetonConcept(offset, pos))
  ) {
    return { ...identity, iliOf: (offset, pos) => findPrincetonConcept(offset, pos)?.ili };
  }
  faultReporter(source, sink)(
    'W002',
    lexicon.id,
    null,
    "These offsets are not WordNet 3.0's, so the synsets link to no other language. Give --ili-map FILE.",
  );
  return { ...identity, iliOf: () => undefined };
}

function describePrinceton({ notice }: WndbFolder, version: string): LexiconRecord {
  return {
    type: 'lexicon',
    id: version === '3.0' ? 'pwn' : `pwn${version.replaceAll('.', '')}`,
    label: 'Princeton WordNet',
    language: 'en',
    version,
    license: 'https://wordnet.princeton.edu/license-and-commercial-use',
    url: 'https://wordnet.princeton.edu/',
    citation: 'Christiane Fellbaum (ed.). 1998. WordNet: An Electronic Lexical Database. MIT Press.',
    meta: { publisher: 'Princeton University', rights: notice.trim() },
  };
}

function describeOther({ notice }: WndbFolder, source: SourceFile, options: ReadOptions): LexiconRecord {
  const meta: Record<string, string> = notice.trim() === '' ? {} : { rights: notice.trim() };
  return {
    type: 'lexicon',
    id: lexiconIdOf(source),
    label: stemOf(source),
    language: options.language ?? 'en',
    version: '1',
    meta,
  };
}

/** Rows such as `i46360 02084071-n`, as the Collaborative Interlingual Index publishes them. */
async function readIliMap(file: SourceFile, options: ReadOptions, sink: Sink): Promise<Map<string, string>> {
  const map = new Map<string, string>();
  await forEachLine(file, options, { report: (finding) => sink.report(finding) }, (text, line) => {
    if (/^\s*(#|$)/.test(text)) return;
    const [, ili = '', offset, pos] = /^\W*(\w+)\W+(\d{8})-([nvars])\b/.exec(text) ?? [];
    if (isIliId(ili)) map.set(offset + basePos(pos as Pos), ili);
    else if (map.size > 0 && ili !== 'in')
      throw syntaxError(file, line, 'expected an ILI id and an offset, such as "i46360 02084071-n".');
  });
  return map;
}
