import { join } from 'node:path';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import { convert } from '../../src/index.js';
import { PROJECT } from '../support/workspace.js';

/** The packages under which the oldest and the newest supported versions are installed. */
export const REACT_INTL = ['react-intl-oldest', 'react-intl'];
export const USE_INTL = ['use-intl-oldest', 'use-intl'];

/** Bundles a module as an app's build would, with its aliases, and runs it with the tests' React. */
function load(contents, alias) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: PROJECT },
    absWorkingDir: PROJECT,
    bundle: true,
    write: false,
    platform: 'node',
    external: ['react'],
    alias,
  });
  const module = { exports: {} };
  const run = compileFunction(outputFiles[0].text, ['module', 'exports', 'require']);
  run(module, module.exports, createRequire(join(PROJECT, 'package.json')));
  return module.exports;
}

/** `stock` is react-intl itself, and `ours` the adapter on that same copy of it. */
export const loadReactIntl = (name) =>
  load(`export * as stock from 'react-intl'; export * as ours from './dist/react-intl.js';`, {
    'react-intl': name,
  });

/** use-intl as it comes, or with `use-intl/format-message` aliased to `formatter`. */
export const loadUseIntl = (name, formatter?) =>
  load(`export * from 'use-intl';`, {
    'use-intl': name,
    ...(formatter && { 'use-intl/format-message': formatter }),
  });

export const toMf2 = (icu1, locale = 'en') =>
  convert(icu1, { from: 'icu1', to: 'mf2', dialect: 'formatjs', locale }).text;
