import { dirname, resolve } from 'node:path';
import { displayName, isInside } from '../paths.js';
import type { Found, Workspace } from '../types.js';
import { entryFor } from './declared.js';
import { isIgnoredBy, usualFolder } from './inputs.js';
import { surveyOf } from './survey.js';

/**
 * Why a file from outside may not have `target` written as a translation of `source`, as a
 * sentence. Neither needs to exist. `folder` is one that the user has named, as a PATH is.
 */
export async function objectionTo(
  { source, target }: { source: string; target: string },
  folder: string | undefined,
  workspace: Workspace,
): Promise<string | undefined> {
  const { config, files, layout, cwd } = workspace;
  const name = `\`${displayName(target, cwd)}\``;
  const real = files.realPath(target);
  if ([target, real].some(isIgnoredBy(config)))
    return `${name} is in the config's \`ignore\`, so nothing was written. Take it out of that list to merge it.`;
  const isListed = entryFor(target, config) !== undefined;
  if (config.catalogs.length > 0 && !isListed && folder === undefined)
    return `${name} is outside the config's \`catalogs\`, so nothing was written. If it is a catalog, add it there.`;

  // A new file counts only where it would join a set, as `de/package.json` joins `en/package.json`.
  const paths = files.exists(target) || layout.localize(source) ? [source, target] : [source];
  const found = [...new Set(paths)].map((path): Found => {
    const isNamed = config.catalogs.some(({ pattern }) => resolve(config.root, pattern) === path);
    return {
      path,
      input: isNamed ? { kind: 'file', path } : { kind: 'folder', path: dirname(path) },
    };
  });
  const [stray] = (await surveyOf(found, workspace)).passedOver;
  if (stray)
    return `\`${stray.name}\` is no catalog, so nothing was written. Copy \`original\` from the extracted file, or if it is one, name it in the config's \`catalogs\`.`;

  // Without a source, a folder such as `it/` is all that makes a lone file look like a translation.
  if (files.exists(source) || !files.exists(target) || isListed || folder !== undefined)
    return undefined;
  const template = layout.localize(target)?.template;
  const usual = usualFolder(workspace);
  const isKnown =
    (template && layout.filesOf(template).length > 1) || (usual && isInside(usual, target));
  return isKnown
    ? undefined
    : `Nothing shows that ${name} is a catalog, and there is no \`${displayName(source, cwd)}\`, so nothing was written. If it is one, name the catalogs' folder with --into.`;
}
