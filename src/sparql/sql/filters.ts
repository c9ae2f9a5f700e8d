import { textOf } from '../../rdf/keys.js';
import { smallInteger } from '../functions/shortcuts.js';
import type { Expression } from '../plan/nodes.js';
import { constantIn, variableIn } from '../plan/seeds.js';
import type { ColumnMap } from './columns.js';
import type { CompileContext } from './context.js';
import { compileTest } from './expression.js';
import type { Select } from './select.js';

/** A variable's text, perhaps through `STR` and `LCASE`. */
interface Text {
  variable: string | undefined;
  functions: string[];
}

/** SQL on `key` that holds wherever a test of the text does, and perhaps elsewhere too. */
interface RoughTest {
  text: Text;
  sql: string;
}

/** FILTER. Calling JavaScript takes most of a scan's time, so SQL first drops the keys that cannot pass. */
export function applyFilter(
  test: Expression,
  select: Select,
  scope: ColumnMap,
  context: CompileContext,
): void {
  if (test.type === 'call' && test.name === '&&') {
    for (const part of test.args) applyFilter(part, select, scope, context);
    return;
  }
  const exact = compileTest(test, scope, context);
  const rough = findRoughTest(test, context);
  const column = scope.get(rough?.text.variable ?? '');
  if (!rough || column?.form !== 'id' || column.nullable) {
    select.where(exact);
    return;
  }
  // The keys of our own IRIs leave out the base.
  const mayPass = rough.text.functions.includes('str') ? `${rough.sql} OR key GLOB '/*'` : rough.sql;
  select.where(`CASE WHEN (SELECT ${mayPass} FROM terms WHERE id = ${column.sql}) THEN ${exact} END`);
}

function findRoughTest(test: Expression, { statement }: CompileContext): RoughTest | undefined {
  if (test.type !== 'call') return undefined;
  const [tested, second, third] = test.args;
  const constant = constantIn(second);
  if (!tested || constant === undefined) return undefined;
  const holding = (part: string, ignoresCase: boolean): RoughTest | undefined => {
    const text = findText(tested);
    const [start] = /[^\0\p{Surrogate}]{1,50}/u.exec(part) ?? [];
    if (start === undefined) return undefined;
    if (!ignoresCase && !text.functions.includes('lcase'))
      return { text, sql: `instr(key, ${statement.parameter(start)})` };
    // LIKE knows the cases of ASCII alone, so all other keys pass.
    return { text, sql: `key LIKE ${statement.parameter(`%${start}%`)} OR length(key) < octet_length(key)` };
  };
  switch (test.name) {
    case 'contains':
    case 'strstarts':
    case 'strends':
      return holding(textOf(constant), false);
    case 'regex': {
      const flags = third ? constantIn(third) : '""';
      if (flags !== '""' && flags !== '"i"') return undefined;
      return holding(findRequiredPart(textOf(constant), flags === '"i"'), flags === '"i"');
    }
    case '>':
    case '>=': {
      const least = smallInteger(constant);
      if (tested.type !== 'call' || tested.name !== 'strlen' || Number.isNaN(least)) return undefined;
      return { text: findText(tested.args[0]), sql: `octet_length(key) >= ${least}` };
    }
    default:
      return undefined;
  }
}

function findText(expression: Expression | undefined, functions: string[] = []): Text {
  return expression?.type === 'call' && ['str', 'lcase'].includes(expression.name)
    ? findText(expression.args[0], [...functions, expression.name])
    : { variable: variableIn(expression), functions };
}

/** The longest text that is plainly in every match of a regular expression. It is empty for an intricate one. */
function findRequiredPart(pattern: string, isAscii: boolean): string {
  const simple = pattern.replace(/\\[bdsw.]|\[[^[\]\\]+\]/gi, '.');
  if (/[|([{\\]/.test(simple)) return '';
  const parts = simple.match(isAscii ? /(?:[\w ](?![?*]))+/g : /(?:[\p{L}\p{N} ](?![?*]))+/gu);
  return (parts ?? ['']).reduce((longest, part) => (part.length > longest.length ? part : longest));
}
