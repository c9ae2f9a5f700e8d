// Compiles src/ into dist/. Types are checked by `npm run typecheck`, and emitted here with --types.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// In a clone, every `npx lemongrove` runs the prepare script. Building then would empty dist/ under a running server.
const { npm_command: command, npm_lifecycle_event: event } = process.env;
if (command === 'exec' && event === 'prepare' && existsSync('dist/cli/main.js')) process.exit();

const files = readdirSync('src', { recursive: true }).map((file) => `src/${file.replaceAll('\\', '/')}`);
const modules = files.filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: modules.filter((file) => !file.startsWith('src/client/')),
  outbase: 'src',
  outdir: 'dist',
  platform: 'node',
  format: 'esm',
  target: 'node20',
});
// Each file at the top of src/client is one page script; its folders hold what they share.
await build({
  entryPoints: modules.filter((file) => /^src\/client\/[^/]+$/.test(file)),
  outdir: 'dist/client',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
});
for (const query of files.filter((file) => file.endsWith('.rq')))
  cpSync(query, query.replace('src/', 'dist/'));
chmodSync('dist/cli/main.js', 0o755);

if (process.argv.includes('--types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {
    stdio: 'inherit',
  });
}
