import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { ZodError } from 'zod';
import { type Message, message, messageOf } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import type { PageView } from '../pages/pages.js';

interface Fault {
  status: number;
  detail: string;
  errors?: { field: string; message: string }[] | undefined;
}

/** As much of a zod issue as is told to a visitor. */
interface Issue {
  code: string;
  origin?: string;
  maximum?: unknown;
  minimum?: unknown;
  values?: unknown[];
}

/** With these, the general text says all that a visitor can use. */
const SELF_EXPLAINING = new Set([404, 406, 429, 500, 503]);

/** An error that carries no message has only English words. Other languages get the general text for its status. */
export function errorPage({ status, detail, errors }: Fault, error: unknown, t: Translator): PageView {
  const known = t.has(`error.title.${status}`) ? status : status < 500 ? 400 : 500;
  const page = { status, title: message(`error.title.${known}`) };
  const shown = messageOf(error);
  if (shown) return { ...page, detail: shown };
  if (t.locale === 'en') return { ...page, detail, errors };
  const issues = issuesOf(error);
  return {
    ...page,
    detail: message(`error.general.${known}`),
    errors: errors?.map(({ field }, index) => ({ field, message: explainIssue(issues[index]) })),
    inEnglish: !errors && !SELF_EXPLAINING.has(status) && detail,
  };
}

function issuesOf(error: unknown): Issue[] {
  if (error instanceof ZodError) return error.issues;
  if (!hasZodFastifySchemaValidationErrors(error)) return [];
  return error.validation.map(({ keyword, params }) => ({ ...params, code: keyword }));
}

function explainIssue({ code, origin = '', maximum, minimum, values = [] }: Issue = { code: '' }): Message {
  if (code === 'too_big') return message('error.field.tooBig', { origin, limit: Number(maximum) });
  if (code === 'too_small') return message('error.field.tooSmall', { origin, limit: Number(minimum) });
  if (code !== 'invalid_value') return message('error.field.invalid');
  return message('error.field.choose', { values: { list: values.map(String), type: 'disjunction' } });
}
