import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, mf2, printTable, runNode } from './measure.js';
import { withNewShape, writeWorkload } from './workload.js';

const CONVERT = 'convert --from icu1 --to mf2 --dialect formatjs --reporter json';

const script = (words) => [join(import.meta.dirname, 'scripts.js'), ...words.split(' ')];
const tool = (name, words) => [
  join(import.meta.dirname, 'node_modules/.bin', name),
  ...words.split(' '),
];

/** mf2 beside the scripts and tools that it replaces. The first job of each table is the yardstick. */
export function speed(cwd) {
  const { messages, bytes } = writeWorkload(join(cwd, 'icu1'), 10);
  runNode(mf2(`${CONVERT} icu1 --out mf2`), cwd);
  writeWorkload(join(cwd, 'varied-icu1'), 10, withNewShape);
  runNode(mf2(`${CONVERT} varied-icu1 --out varied-mf2`), cwd);
  mkdirSync(join(cwd, 'small'));
  writeFileSync(
    join(cwd, 'small/en.json'),
    JSON.stringify({
      hello: 'Hello {$name}',
      files: '.input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}',
    }),
  );
  console.log(`${messages.toLocaleString('en')} messages, ${(bytes / 1e6).toFixed(1)} MB\n`);

  const compare = (rounds, jobs) => {
    const results = measure(
      Object.entries(jobs).map(([name, args]) => ({ name, args })),
      cwd,
      rounds,
    );
    printTable([
      ['Job', 'Median', 'Ratio', 'Peak memory'],
      ...results.map(({ name, seconds, megabytes }) => [
        name,
        `${seconds.toFixed(seconds < 0.5 ? 3 : 2)} s`,
        `${(seconds / results[0].seconds).toFixed(2)}×`,
        `${megabytes.toFixed(0)} MB`,
      ]),
    ]);
  };
  compare(5, {
    'Script: `messageformat` parse and validate': script('validate mf2'),
    '`mf2 lint --reporter json`': mf2('lint mf2 --reporter json'),
    'Script: `JSON.parse` alone': script('parse mf2'),
    '`i18n-check`, on the ICU1 files': tool('i18n-check', '-l icu1 -s en'),
    '`formatjs verify`, on the ICU1 files': tool(
      'formatjs',
      'verify icu1/*.json --source-locale en --missing-keys --extra-keys --structural-equality',
    ),
  });
  compare(5, {
    'Script: `@messageformat/icu-messageformat-1`': script('convert icu1 out'),
    '`mf2 convert`': mf2(`${CONVERT} icu1 --out out`),
  });
  compare(5, {
    'Script: validate, no shared shapes': script('validate varied-mf2'),
    '`mf2 lint`, no shared shapes': mf2('lint varied-mf2 --reporter json'),
  });
  compare(5, {
    'Script: convert, no shared shapes': script('convert varied-icu1 out'),
    '`mf2 convert`, no shared shapes': mf2(`${CONVERT} varied-icu1 --out out`),
  });
  compare(31, {
    '`node -e 0`': ['-e', '0'],
    '`mf2 lint` on one small file': mf2('lint small/en.json'),
  });
  runNode(mf2('extract mf2 --format xliff'), cwd);
  compare(1, {
    '`mf2 extract`': mf2('extract mf2 --format xliff --out out'),
    '`mf2 merge` of those files, unedited': mf2('merge xliff'),
  });
}
