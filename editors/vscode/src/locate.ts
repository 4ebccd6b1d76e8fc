import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The `mf2` installed in the first of these folders that has one, or above it, as in a monorepo. */
export function projectCommand(folders: readonly string[]): string | undefined {
  const installed = folders.map(nearestPackage).find(
    // An early version has no language server.
    (folder) => folder !== undefined && existsSync(join(folder, 'dist/lsp.cjs')),
  );
  return installed && join(installed, 'bin/run.js');
}

function nearestPackage(folder: string): string | undefined {
  const candidate = join(folder, 'node_modules/mf2-toolkit');
  if (existsSync(candidate)) return candidate;
  return dirname(folder) === folder ? undefined : nearestPackage(dirname(folder));
}
