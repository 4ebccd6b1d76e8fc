import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder, PROJECT } from './support/workspace.js';

/** A layer may import only itself and those after it. */
const LAYERS = [
  'commands',
  'lsp',
  'index.ts',
  'report',
  'upkeep',
  'exchange',
  'lint',
  'convert',
  'project',
  'formats',
  'icu1',
  'runtime',
  'engine',
  'util',
];

const sources = filesUnder(join(PROJECT, 'src')).map((file) => {
  const text = readFileSync(join(PROJECT, 'src', file), 'utf8');
  const specifiers = [
    ...text.matchAll(/(?:^(?:import|export|\}) [^'\n]*from |\bimport\()'([^']+)'/gm),
  ].map(([, specifier]) => specifier);
  const local = specifiers.filter(
    (specifier) => specifier.startsWith('.') && specifier.endsWith('.js'),
  );
  return {
    file,
    imports: local.map((specifier) =>
      posix.join(posix.dirname(file), specifier).replace(/js$/, 'ts'),
    ),
    packages: specifiers.filter((specifier) => !specifier.startsWith('.')),
  };
});

test('the manual has this table', () => {
  const page = readFileSync(join(PROJECT, 'docs/architecture.md'), 'utf8');
  expect(page.match(/(?<=^\| `src\/)[\w.]+/gm)).toEqual(LAYERS);
});

const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);

test('imports point down the layers', () => {
  expect(sources.filter(({ file }) => layerOf(file) < 0)).toEqual([]);
  const upward = sources.flatMap(({ file, imports }) =>
    imports.filter((other) => layerOf(other) < layerOf(file)).map((other) => `${file} → ${other}`),
  );
  expect(upward).toEqual([]);
});

test('imports form no circle, those of types included', () => {
  const remaining = new Map(sources.map(({ file, imports }) => [file, imports]));
  // What cannot be peeled off, leaf by leaf, is a circle or leads to one.
  for (let size = Infinity; remaining.size < size;) {
    size = remaining.size;
    for (const [file, imports] of remaining)
      if (!imports.some((other) => remaining.has(other))) remaining.delete(file);
  }
  expect([...remaining.keys()]).toEqual([]);
});

test('the engine imports no package, so it runs anywhere', () => {
  expect(
    sources
      .filter(({ file }) => /^(?:engine|util)\//.test(file))
      .flatMap(({ packages }) => packages),
  ).toEqual([]);
});

test('of what apps import, only the adapters import a package: their framework', () => {
  const runtime = sources.filter(({ file }) => file.startsWith('runtime/'));
  const foreign = runtime.flatMap(({ file, imports, packages }) => [
    ...imports.filter((other) => !/^(?:runtime|engine|util)\//.test(other)),
    ...packages.filter((name) => !file.includes('/adapters/') || !/^(?:react|use-intl)/.test(name)),
  ]);
  expect(foreign).toEqual([]);
});

test('the dependencies are exactly the packages that the source imports', () => {
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(join(PROJECT, 'package.json'), 'utf8'),
  );
  const imported = sources
    .flatMap(({ packages }) => packages)
    .filter((name) => !name.startsWith('node:'));
  expect(new Set(imported.map((name) => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0]))).toEqual(
    new Set(Object.keys({ ...dependencies, ...peerDependencies })),
  );
});
