import type { Reader } from '../reader.js';

export function isLmf(_head: string): boolean {
  return false;
}

export const readLmf: Reader = async () => {};
