import type { IntlMessageFormat } from 'intl-messageformat';

type Elements = ReturnType<IntlMessageFormat['getAst']>;

/** A `text` is put in as it is. A `value` is formatted, or chooses between wordings. */
export type ArgumentUse = 'text' | 'value' | 'tag';

/** The parser's numbers for literal text, a plain argument and the `#` of a plural. */
const [LITERAL, PLAIN, POUND] = [0, 1, 7];

/** The arguments and tags of a parsed message, by name. */
export function listArguments(
  elements: Elements,
  found = new Map<string, ArgumentUse>(),
): Map<string, ArgumentUse> {
  for (const element of elements) {
    if (element.type === LITERAL || element.type === POUND || !('value' in element)) continue;
    if ('children' in element) listArguments(element.children, found.set(element.value, 'tag'));
    else if (element.type !== PLAIN) found.set(element.value, 'value');
    else if (!found.has(element.value)) found.set(element.value, 'text');
    if ('options' in element)
      for (const { value } of Object.values(element.options)) listArguments(value, found);
  }
  return found;
}
