// Builds dist/: the extension, and a copy of the server that needs no package beside it.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licences } from '../../scripts/licences.js';
import { writeRulePages } from '../../scripts/rule-pages.js';

const { version } = JSON.parse(readFileSync('../../package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['src/extension.ts', 'src/server.ts'],
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  define: { MF2_VERSION: JSON.stringify(version) },
  external: ['vscode'],
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minify: true,
  metafile: true,
});
writeRulePages('dist/rules');
cpSync('../../LICENSE', 'dist/LICENSE');
writeFileSync('dist/LICENSES.txt', licences('The extension', Object.keys(metafile.inputs)));
