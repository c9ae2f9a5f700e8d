import { openApp, type ServiceOptions } from '../../src/web/server.js';
import { BASE } from './stores.js';

/** The whole application on a data directory, for `inject`. Rate limits are off unless they are set. */
export function testApp(dataDir: string, options: Partial<ServiceOptions> = {}) {
  return openApp({
    dataDir,
    ...options,
    base: options.base ?? BASE,
    settings: { rateLimit: 0, ...options.settings },
  });
}
