import { z } from 'zod';
import type { Kind } from '../../quiz/kinds/registry.js';
import { KIND_NAMES, KINDS } from '../../quiz/kinds/registry.js';
import { type GameSettings, gameSettingsSchema } from '../../quiz/settings.js';
import type { Setup, Wishes } from '../../quiz/setup/plan.js';
import type { Game } from '../../quiz/solo.js';

/** Only the pages offer a kind as a table to fill in. In their form that is a kind of its own, with this ending. */
const AS_TABLE = '-table';

export function tableKind(kind: Kind): string {
  return kind + AS_TABLE;
}

/** The kind of which a form asks for the tables, if it does. */
export function findTableKind({ kind }: Pick<SetupForm, 'kind'>): Kind | undefined {
  return KIND_NAMES.find((name) => KINDS[name].view.hasTable && tableKind(name) === kind);
}

const field = z.coerce.string().max(200).optional();

/** The API's settings under the API's names. The set-up page makes the best of whatever it is given. */
export const setupFormSchema = z.object({
  source_language: field,
  target_language: field,
  category: field,
  deck: field,
  topic: field,
  kind: field,
  pos: field,
  difficulty: field,
  rounds: field,
  distractors: gameSettingsSchema.shape.distractors.catch(undefined),
});

export type SetupForm = z.infer<typeof setupFormSchema>;

export function toWishes({
  source_language,
  target_language,
  kind,
  distractors: _,
  ...rest
}: SetupForm): Wishes {
  return {
    ...rest,
    source: source_language?.toLowerCase(),
    target: target_language?.toLowerCase(),
    kind: findTableKind({ kind }) ?? kind,
  };
}

/** Whether the plan is the game that the form asked for, though perhaps a shorter one. */
export function isGranted(form: SetupForm, { selection, category }: Setup): boolean {
  const granted: Wishes = { ...selection, category };
  const { rounds: _, ...wishes } = toWishes(
    category === 'own' ? { ...form, pos: 'any', difficulty: 'any' } : form,
  );
  return Object.entries(wishes).every(([name, wish]) => !wish || wish === granted[name as keyof Wishes]);
}

export function toSettings(form: SetupForm, { selection, rounds, allowsRandom }: Setup): GameSettings {
  const distractors = form.distractors === 'random' && !allowsRandom ? undefined : form.distractors;
  const { source, target, ...rest } = selection;
  return { source_language: source, target_language: target, ...rest, rounds, distractors };
}

/** The form that starts another game like this one. */
export function toForm({ settings, isTyped }: Game): Record<string, string | number | undefined> {
  return { ...settings, kind: isTyped && settings.kind ? tableKind(settings.kind) : settings.kind };
}
