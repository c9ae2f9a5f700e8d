import type { FastifyRequest, RouteShorthandOptions } from 'fastify';
import { z } from 'zod';
import { errorCode, LemongroveError } from '../../../base/errors.js';
import { refusal } from '../../../base/messages/english.js';
import { TERM_FIELDS } from '../../../decks/own/term.js';
import { lineSchema } from '../../../learners/account/learner.js';
import { type Upload, uploadTooLarge } from '../../../learners/decks/upload.js';
import { gameSettingsSchema } from '../../../quiz/settings.js';
import type { App, WebContext } from '../../context.js';
import { optional } from '../../lexicon-api/parameters.js';

/** Room for the title and the envelope around the words. */
const ENVELOPE = 64 * 1024;
const MOST_PARTS = 10;

export const titleSchema = lineSchema(200);

export const languageSchema = gameSettingsSchema.shape.target_language;

/** A version or a position, as a form sends it. */
export const countSchema = z.coerce
  .number()
  .int()
  .min(1)
  .max(2 ** 30);

/** What a term can have beside its word. */
export const ownTextFields = z
  .object({
    translation: z.string().max(TERM_FIELDS.translation),
    definition: z.string().max(TERM_FIELDS.definition),
    example: z.string().max(TERM_FIELDS.example),
    reading: z.string().max(TERM_FIELDS.reading),
    note: z.string().max(TERM_FIELDS.note),
  })
  .partial().shape;

export const wordsSchema = z.object({
  text: z.string().optional().describe('Words one to a line, CSV, running text, or SRT or WebVTT subtitles'),
  file: z
    .file()
    .optional()
    .describe('The same or an Excel workbook as a file, in a multipart/form-data body'),
  encoding: optional(
    z.string().trim().max(40).describe('Of a file that is not Unicode, such as windows-1251'),
  ),
  columns: optional(
    z.string().trim().max(500).describe('What the columns of a list hold, such as translation,word'),
  ),
  translation_language: optional(
    languageSchema.describe(
      'The language of a list’s translations. With it, each line’s own words are kept, and neither language needs a lexicon',
    ),
  ),
});

export const newDeckSchema = wordsSchema.extend({
  title: titleSchema,
  language: languageSchema.describe('The language of the words'),
});

/** Reads forms with files, by the parser that comes with `fetch`. */
export function addMultipartParser(app: App): void {
  app.addContentTypeParser(
    'multipart/form-data',
    { parseAs: 'buffer' },
    async (request: FastifyRequest, body: Buffer) => {
      const headers = { 'content-type': request.headers['content-type'] ?? '' };
      // Parsing runs on the server's own thread, and takes long only for very many parts.
      if (body.toString('latin1').split(/^content-disposition:/im, MOST_PARTS + 2).length > MOST_PARTS + 1)
        throw new LemongroveError('usage', `A form has at most ${MOST_PARTS} parts.`);
      try {
        const form = await new Response(new Uint8Array(body), { headers }).formData();
        // A file field that was left alone is sent as an empty part without a name.
        return Object.fromEntries(
          [...form].filter(([, value]) => (typeof value === 'string' ? value : value.name || value.size)),
        );
      } catch {
        throw new LemongroveError('usage', 'The body is not well-formed multipart/form-data.');
      }
    },
  );
}

/** For a route whose body may be larger than others, and whose refusal must name its own limit. */
export function uploadLimits(
  { settings }: WebContext,
  growth = 1,
): Pick<RouteShorthandOptions, 'bodyLimit'> & { errorHandler(error: unknown): never } {
  return {
    bodyLimit: growth * settings.deckUploadLimit + ENVELOPE,
    errorHandler(error): never {
      throw errorCode(error) === 'FST_ERR_CTP_BODY_TOO_LARGE'
        ? uploadTooLarge(settings.deckUploadLimit)
        : error;
    },
  };
}

export async function toUpload({
  text,
  file,
  encoding,
  columns,
}: z.infer<typeof wordsSchema>): Promise<Omit<Upload, 'language' | 'translationLanguage'>> {
  if (file && text?.trim()) throw refusal('usage', 'myDecks.error.textAndFile');
  if (file)
    return {
      bytes: new Uint8Array(await (file as File).arrayBuffer()),
      fileName: (file as File).name,
      encoding,
      columns,
    };
  if (text?.trim()) return { bytes: new TextEncoder().encode(text), fileName: 'Your text', columns };
  throw refusal('usage', 'myDecks.error.nothingGiven');
}
