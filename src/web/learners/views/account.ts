import { message, type Phrase } from '../../../base/messages/phrase.js';
import type { Translator } from '../../../base/messages/translator.js';
import type { Learner } from '../../../learners/account/learner.js';
import type { LinkedIdentity } from '../../../learners/account/sign-in/accounts.js';
import type { Provider } from '../../../learners/account/sign-in/providers.js';
import { SCHEDULERS } from '../../../learners/reviews/schedule.js';
import type { PageView } from '../../pages/pages.js';

const NOTICES = ['saved', 'signed-in', 'cancelled', 'signed-out', 'erased'];
const RETENTIONS = [0.8, 0.85, 0.9, 0.95];

/** What has just happened: one of the notices, or a failure in words. */
export interface Outcome {
  done?: string | undefined;
  problem?: Phrase;
}

export function settingsForm(
  learner: Learner,
  translators: readonly Translator[],
  chosenLocale = '',
): object {
  const zones = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), learner.timeZone])];
  const retentions = [...new Set([...RETENTIONS, learner.targetRetention])].sort((a, b) => a - b);
  return {
    learner,
    zones: zones.map((zone) => ({
      zone,
      label: zone.replaceAll('_', ' '),
      isChosen: zone === learner.timeZone,
    })),
    locales: translators.map((t) => ({
      locale: t.locale,
      label: t.languageLabel(t.locale),
      isChosen: t.locale === chosenLocale,
    })),
    schedulers: SCHEDULERS.toReversed().map((scheduler) => ({
      scheduler,
      label: message(`account.scheduler.${scheduler}`),
      isChosen: scheduler === learner.scheduler,
    })),
    retention: {
      name: 'targetRetention',
      legend: message('account.retention'),
      offers: retentions.map((value) => ({
        value,
        label: { number: value, options: { style: 'percent' } },
        isChosen: value === learner.targetRetention,
      })),
    },
  };
}

export function accountPage(
  identities: readonly LinkedIdentity[],
  providers: readonly Provider[],
  { done = '', problem }: Outcome,
): PageView {
  return {
    title: message('study.tab.account'),
    notice: NOTICES.includes(done) && message(`account.done.${done}`),
    problem,
    isSignedIn: identities.length > 0,
    hasSignIn: identities.length + providers.length > 0,
    identities: identities.map(({ provider, email }) => ({
      provider: providers.find(({ id }) => id === provider)?.name ?? provider,
      email,
    })),
    providers: providers
      .filter(({ id }) => !identities.some(({ provider }) => provider === id))
      .map(({ id, name }) => ({ id, name })),
  };
}
