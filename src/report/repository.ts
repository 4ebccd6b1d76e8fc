import { dirname, join, resolve } from 'node:path';
import { displayName } from '../project/paths.js';
import type { Workspace } from '../project/types.js';
import { memoized } from '../util/cache.js';
import type { Report } from './report.js';

/**
 * The report with its paths starting at the repository's root, where GitHub looks for them.
 * `checkout` is the root of a working copy that has no `.git`, as one from an archive.
 */
export function fromRepositoryRoot(
  report: Report,
  { cwd, files }: Workspace,
  checkout: string | undefined,
): Report {
  const archive = checkout && files.realPath(resolve(checkout));
  let root = cwd;
  while (!files.exists(join(root, '.git')) && files.realPath(root) !== archive) {
    if (dirname(root) === root) return report;
    root = dirname(root);
  }
  if (root === cwd) return report;
  const nameOf = memoized((file) => displayName(resolve(cwd, file), root));
  return {
    ...report,
    diagnostics: report.diagnostics.map((found) => ({ ...found, file: nameOf(found.file) })),
  };
}
