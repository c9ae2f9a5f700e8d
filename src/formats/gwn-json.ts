import type { Reader } from './reader.js';

export function isGwnJson(_head: string): boolean {
  return false;
}

export const readGwnJson: Reader = async () => {};
