// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a fresh
// clone. It runs before any dependency exists, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function refresh(stampFile, inputs, message, run) {
  const stamp = join(root, stampFile);
  const fingerprint = createHash('sha256').update(inputs).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  console.error(message);
  const { status, error } = run({ cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`Set-up failed${error ? `: ${error.message}` : '; the cause is above.'}`);
    process.exit(1);
  }
  writeFileSync(stamp, fingerprint);
}

const lock = readFileSync(join(root, 'package-lock.json'), 'utf8');

// A native module fits one version of Node's binary interface.
refresh('node_modules/.installed', lock + process.versions.modules, 'Installing dependencies…', (options) =>
  spawnSync('npm ci --include=dev --no-audit --no-fund', { ...options, shell: true }),
);

const sources = readdirSync(join(root, 'src'), { recursive: true })
  .map((file) => `src/${file}`)
  .concat('tsconfig.json', 'scripts/build.js')
  .map((file) => `${file} ${statSync(join(root, file)).mtimeMs}`);

refresh('dist/.built', lock + sources.sort().join('\n'), 'Building…', (options) =>
  spawnSync(process.execPath, ['scripts/build.js'], options),
);
