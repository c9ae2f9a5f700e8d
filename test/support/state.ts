import { openState } from '../../src/state/state.js';

/** The state store that goes with a data directory. */
export const testState = (dataDir: string) => openState(dataDir);
