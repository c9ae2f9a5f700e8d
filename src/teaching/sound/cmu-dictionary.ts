import { fstatSync, openSync, readSync } from 'node:fs';
import { dependencyPath } from '../../base/package.js';

// Importing the package would keep 65 MB in every process. Its file has one sorted line for each pronunciation,
// `"record(2)": "R EH1 K ER0 D",`, so a word is found by bisecting the file.

const LINE = /^ +"(.+?)(?:\(\d\))?": "([A-Z\d ]+?)(?: #.*)?",?\r?$/gm;

/** Holds at least one whole line. */
const PROBE_BYTES = 320;

/** The search ends in a stretch this long, and reads as much on either side, since a few neighbours are out of order. */
const STRETCH_BYTES = 400;

let file: { descriptor: number; size: number } | undefined;

/** A word's pronunciations in ARPAbet, in the dictionary's order. It has only lower case. */
export function lookUpArpabet(word: string): string[] {
  if (!/^[a-z'.-]{1,40}$/.test(word)) return [];
  file ??= openDictionary();
  let [start, end] = [0, file.size];
  while (end - start > STRETCH_BYTES) {
    const middle = (start + end) >>> 1;
    const [[, probed = '~'] = []] = readLines(file.descriptor, middle, PROBE_BYTES);
    if (probed < word) start = middle;
    else end = middle;
  }
  const lines = readLines(file.descriptor, Math.max(start - STRETCH_BYTES, 0), 3 * STRETCH_BYTES);
  return [...lines].flatMap(([, listed, phones = '']) => (listed === word ? phones : []));
}

function openDictionary(): { descriptor: number; size: number } {
  const descriptor = openSync(dependencyPath('cmu-pronouncing-dictionary', 'index.js'), 'r');
  return { descriptor, size: fstatSync(descriptor).size };
}

function readLines(descriptor: number, position: number, length: number): Iterable<RegExpMatchArray> {
  const buffer = Buffer.allocUnsafe(length);
  const text = buffer.toString('latin1', 0, readSync(descriptor, buffer, 0, length, position));
  return text.slice(text.indexOf('\n') + 1, text.lastIndexOf('\n')).matchAll(LINE);
}
