import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Learner } from '../../learners/account/learner.js';
import { type ProfileChange, profileSchema, updateProfile } from '../../learners/account/profile.js';
import { rememberLanguage } from '../languages/switch.js';
import type { LearnerContext } from './context.js';
import { findLearner, requireLearner } from './identity.js';

type SettingsSchema = z.ZodObject<
  typeof profileSchema.shape & {
    interfaceLanguage: z.ZodOptional<z.ZodNullable<z.ZodEnum<Record<string, string>>>>;
  }
>;

/** The profile, with the languages that this server's interface has. */
export function settingsSchema({ pages }: LearnerContext): SettingsSchema {
  const locales = pages.languages.translators.map(({ locale }) => locale);
  return profileSchema.extend({
    interfaceLanguage: z
      .enum(locales)
      .nullable()
      .optional()
      .describe('Of the pages; null leaves it to the browser'),
  });
}

export async function saveSettings(
  context: LearnerContext,
  request: FastifyRequest,
  reply: FastifyReply,
  change: ProfileChange,
): Promise<Learner> {
  const before = await requireLearner(context, request, reply);
  const after = await updateProfile(context.database, before.id, change, context.now());
  if (after.interfaceLanguage !== before.interfaceLanguage) context.pages.languages.setting.forget();
  if (change.interfaceLanguage !== undefined)
    rememberLanguage(context, reply, change.interfaceLanguage ?? undefined);
  return after;
}

/** Lets every page read the learner's language, and the switch on each page store it. */
export function storeInterfaceLanguage(context: LearnerContext): void {
  context.pages.languages.setting.store = {
    read: async (request) => (await findLearner(context, request))?.interfaceLanguage,
    write: async (request, interfaceLanguage) => {
      const learner = await findLearner(context, request);
      if (learner) await updateProfile(context.database, learner.id, { interfaceLanguage }, context.now());
    },
  };
}
