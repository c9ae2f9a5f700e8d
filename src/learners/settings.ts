/** A provider is offered once it has a client id. */
export interface SignInSettings {
  googleClientId?: string | undefined;
  googleClientSecret?: string | undefined;
  githubClientId?: string | undefined;
  githubClientSecret?: string | undefined;
  /** A GitHub Enterprise Server, in place of github.com. */
  githubUrl?: string | undefined;
  oidcIssuer?: string | undefined;
  oidcClientId?: string | undefined;
  oidcClientSecret?: string | undefined;
  oidcName?: string | undefined;
}

export interface DeckLimits {
  /** In bytes. */
  deckUploadLimit: number;
  deckMaxTerms: number;
  decksPerLearner: number;
}

export type LearnerSettings = SignInSettings & DeckLimits;

export const DEFAULT_LEARNER_SETTINGS: LearnerSettings = {
  deckUploadLimit: 5 * 2 ** 20,
  deckMaxTerms: 5000,
  decksPerLearner: 100,
};
