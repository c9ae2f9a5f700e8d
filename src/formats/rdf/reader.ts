import type { Reader } from '../reader.js';

export function isRdf(_head: string): boolean {
  return false;
}

export const readRdf: Reader = async () => {};
