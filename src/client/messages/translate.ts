// A page carries the messages of its scripts, already parsed. So they need no request, and no script a parser.

type Values = Readonly<Record<string, string | number>>;

interface Part {
  type: number;
  value: string;
  options?: Record<string, { value: Part[] }>;
}

/** The parser's numbers for the parts of a message that a script can write. */
const [LITERAL, NUMBER, PLURAL, POUND] = [0, 2, 6, 7];

export const locale: string = document.documentElement.lang;

const messages: Record<string, Part[]> = JSON.parse(
  document.querySelector<HTMLMetaElement>('meta[name=messages]')?.content ?? '{}',
);

/** A message as plain text. It may have arguments, `number`, `plural` and `select`. */
export function t(key: string, values: Values = {}): string {
  const parts = messages[key];
  return parts ? write(parts, values) : key;
}

function write(parts: Part[], values: Values, count = 0): string {
  const written = parts.map(({ type, value: name, options }) => {
    if (type === LITERAL) return name;
    if (type === POUND) return count.toLocaleString(locale);
    const value = values[name] ?? '';
    if (!options) return type === NUMBER ? value.toLocaleString(locale) : value;
    const option =
      type === PLURAL
        ? (options[`=${value}`] ?? options[new Intl.PluralRules(locale).select(Number(value))])
        : options[value];
    return write((option ?? options.other)?.value ?? [], values, type === PLURAL ? Number(value) : count);
  });
  return written.join('');
}
