import envPaths from 'env-paths';

/** The platform's place for a user's data: `~/.local/share/lemongrove` on Linux. */
export function defaultDataDir(): string {
  return envPaths('lemongrove', { suffix: '' }).data;
}
