import { memoise } from '../../base/memo.js';
import type { ServerMessage } from './schemas.js';

const encodeList = memoise((list: readonly unknown[]) => Buffer.from(JSON.stringify(list)));

/** A message as JSON. A list that goes to the whole room is written only once. */
export function encodeMessage({ type, payload }: ServerMessage): Buffer {
  const members = Object.entries(payload ?? {});
  const plain = Object.fromEntries(members.filter(([, value]) => !Array.isArray(value)));
  const lists = members.flatMap(([name, value]) =>
    Array.isArray(value) ? [Buffer.from(`,"${name}":`), encodeList(value)] : [],
  );
  const whole = JSON.stringify({ type, payload: plain });
  if (lists.length === 0) return Buffer.from(whole);
  // Each message with a list has another member too, so a comma always belongs before it.
  return Buffer.concat([Buffer.from(whole.slice(0, -2)), ...lists, Buffer.from('}}')]);
}
