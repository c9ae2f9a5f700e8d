/** Game sessions and learners, kept apart from the lexicon. */
export interface State {
  close(): Promise<void>;
}

export async function openState(_dataDir: string): Promise<State> {
  return { close: async () => {} };
}
