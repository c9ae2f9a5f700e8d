import { openApp, type ServiceOptions } from '../../src/web/server.js';
import { stateUrlFor } from './state.js';
import { BASE } from './stores.js';

/** The whole application on a data directory, for `inject`. Rate limits are off unless they are set. */
export async function testApp(dataDir: string, options: Partial<ServiceOptions> = {}) {
  return openApp({
    dataDir,
    stateUrl: await stateUrlFor(dataDir),
    ...options,
    base: options.base ?? BASE,
    settings: { rateLimit: 0, ...options.settings },
  });
}
