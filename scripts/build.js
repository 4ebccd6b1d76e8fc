// Builds dist/. With --types, also the library's declarations.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { licences } from './licences.js';
import { writeRulePages } from './rule-pages.js';

const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** What programs import. */
const ENTRY_POINTS = {
  index: 'src/index.ts',
  runtime: 'src/runtime/index.ts',
  'react-intl': 'src/runtime/adapters/react-intl.ts',
  'use-intl': 'src/runtime/adapters/use-intl.ts',
  'use-intl-development': 'src/runtime/adapters/use-intl-development.ts',
};

/** What most runs load. As one file, not hundreds, it starts in a fraction of the time. */
const INLINED = [
  '@cfworker/json-schema',
  '@oclif/core',
  'diff',
  'get-east-asian-width',
  'ignore',
  'jsonc-parser',
  'language-subtag-registry',
  'picocolors',
  'picomatch',
];

/** These are ES modules only, which not every Node can `require`. */
INLINED.push('@formatjs/icu-skeleton-parser', 'gettext-parser');

/** oclif loads these for what mf2 does not use: plugins, rc files and the like. */
const UNUSED_BY_US = /^(?:lilconfig|minimatch|semver|tinyglobby|typescript)$/;

const leaveOutUnused = {
  name: 'leave-out-unused',
  setup(bundler) {
    bundler.onResolve({ filter: UNUSED_BY_US }, ({ path, importer }) =>
      importer.includes('@oclif') ? { path, namespace: 'empty' } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** oclif sorts the commands with ICU's collator, whose loading is a tenth of a short run. */
const sortWithoutIcu = {
  name: 'sort-without-icu',
  setup(bundler) {
    bundler.onLoad({ filter: /@oclif.core.lib.config.plugin\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        'a.id.localeCompare(b.id)',
        'a.id < b.id ? -1 : 1',
      ),
    }));
  },
};

/** The language server is a bundle of its own, which only `mf2 lsp` loads. */
const leaveOutServer = {
  name: 'leave-out-server',
  setup(bundler) {
    bundler.onResolve({ filter: /lsp\/server\.js$/ }, () => ({
      path: './lsp.cjs',
      external: true,
    }));
  },
};

const common = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  mainFields: ['module', 'main'],
};

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  entryPoints: ENTRY_POINTS,
  outdir: 'dist',
  // They share one copy of the engine, and so one `FunctionError`.
  splitting: true,
  chunkNames: 'shared/[hash]',
  target: 'es2022',
  // Node imports JSON only with its attribute.
  supported: { 'import-attributes': true },
  packages: 'external',
});
const command = {
  ...common,
  // Node loads CommonJS faster than a module.
  format: 'cjs',
  supported: { 'dynamic-import': false },
  minify: true,
  metafile: true,
  external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
  plugins: [leaveOutUnused, leaveOutServer, sortWithoutIcu],
};
const bundles = await Promise.all([
  build({ ...command, entryPoints: ['src/commands/main.ts'], outfile: 'dist/cli.cjs' }),
  build({ ...command, entryPoints: ['src/lsp/server.ts'], outfile: 'dist/lsp.cjs' }),
]);
writeRulePages('dist/rules');
escapeBeyondAscii('dist/cli.cjs');
execFileSync(process.execPath, ['scripts/warm-up.js'], { stdio: ['ignore', 'ignore', 2] });
const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync('dist/cli.LICENSES.txt', licences('The command', inputs));
if (process.argv.includes('--types')) buildTypes();

/** esbuild does this everywhere but in regular expressions, which read such an escape as well. */
function escapeBeyondAscii(file) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[^\0-\x7F]/g, escape));
}

/** tsc declares every file that the library imports. Only those that its types reach are kept. */
function buildTypes() {
  // Not through npx, which looks elsewhere during a global install.
  const tsc = (words) =>
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...words.split(' ')], {
      encoding: 'utf8',
    });
  tsc('-p tsconfig.types.json');
  const roots = Object.values(exports).flatMap(({ types }) => types ?? []);
  const listed = tsc(`--ignoreConfig --listFilesOnly --module nodenext ${roots.join(' ')}`);
  const reached = new Set(listed.split(/\r?\n/).map((file) => resolve(file)));
  for (const name of readdirSync('dist/types', { recursive: true })) {
    const file = resolve('dist/types', name);
    if (name.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}
