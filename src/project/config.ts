import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, type Files } from './disk/files.js';
import { upwardFrom } from './paths.js';
import { displayName } from './paths.js';
import type { Config, Limits } from './types.js';
import { UsageError } from './usage-error.js';

export const DEFAULT_LIMITS: Limits = {
  fileBytes: 64 * 2 ** 20,
  containerDepth: 100,
  messageDepth: 50,
  variants: 2000,
};

const CONFIG_NAMES = ['mf2.config.json', 'mf2.config.yaml', 'mf2.config.yml', 'package.json'];

/** The config at `path`, else the nearest one from `cwd` upward, else the defaults. */
export async function loadConfig(files: Files, cwd: string, path?: string): Promise<Config> {
  for (const file of path === undefined ? candidates(files, cwd) : [resolve(cwd, path)]) {
    const name = displayName(file, cwd);
    const bytes = readConfig(files, file, name);
    const isManifest = basename(file) === 'package.json';
    if (isManifest && !mayHoldConfig(bytes)) continue;
    const { parseConfig } = await import('./config-file.js');
    const settings = await parseConfig(bytes, name, isManifest);
    if (settings)
      return {
        ...defaults(dirname(file)),
        ...settings,
        file,
        limits: { ...DEFAULT_LIMITS, ...settings.limits },
      };
  }
  if (path !== undefined)
    throw new UsageError(`${path} has no \`mf2\` field to take the config from.`);
  return defaults(cwd);
}

function* candidates(files: Files, cwd: string): Generator<string> {
  for (const folder of upwardFrom(cwd))
    yield* CONFIG_NAMES.map((name) => join(folder, name)).filter((file) => files.isFile(file));
}

function readConfig(files: Files, file: string, name: string): Buffer {
  try {
    return Buffer.from(files.read(file));
  } catch (error) {
    throw new UsageError(`Cannot read the config ${name}: ${causeOf(error)}.`);
  }
}

/** Most manifests have no `mf2` field, and are not worth loading a validator for. */
function mayHoldConfig(manifest: Buffer): boolean {
  return /"mf2"\s*:\s*\{/.test(manifest.toString('latin1'));
}

function defaults(root: string): Config {
  return {
    root,
    catalogs: [],
    ignore: [],
    rules: {},
    overrides: [],
    functions: {},
    styles: {},
    limits: DEFAULT_LIMITS,
  };
}
