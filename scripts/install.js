// Installs the development dependencies where they are absent, so that `npm test`, `npm run example`
// and an install from a git URL all work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/esbuild')) {
  // A global install passes its own settings down, and they would send this one elsewhere.
  const settings = '--global=false --location=project --prefix=. --include=dev --dry-run=false';
  execSync(`npm ci ${settings} --ignore-scripts --no-audit --no-fund`, { stdio: ['ignore', 2, 2] });
}
