import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, mf2, printTable, runNode } from './measure.js';
import { writeWorkload } from './workload.js';

const CONVERT = 'convert --from icu1 --to mf2 --dialect formatjs --reporter json';

const script = (words) => [join(import.meta.dirname, 'scripts.js'), ...words.split(' ')];
const tool = (name, words) => [
  join(import.meta.dirname, 'node_modules/.bin', name),
  ...words.split(' '),
];

/** mf2 beside the scripts and tools that it replaces. The first job of each table is the yardstick. */
export function speed(root) {
  const [large, usual] = [10, 1].map((copies) => prepare(join(root, `${copies}`), copies));
  const validate = { 'Script: `messageformat` parse and validate': script('validate mf2') };
  const lint = { '`mf2 lint`': mf2('lint mf2 --reporter json') };
  const i18nCheck = { '`i18n-check`, on the ICU1 files': tool('i18n-check', '-l icu1 -s en') };
  const verify = {
    '`formatjs verify`, on the ICU1 files': tool(
      'formatjs',
      'verify icu1/*.json --source-locale en --missing-keys --extra-keys --structural-equality',
    ),
  };
  const convert = {
    'Script: `@messageformat/icu-messageformat-1`': script('convert icu1 out'),
    '`mf2 convert`': mf2(`${CONVERT} icu1 --out out`),
  };
  const roundTrip = {
    ...validate,
    '`mf2 extract`': mf2('extract mf2 --format xliff --out out --reporter json'),
    '`mf2 merge` of those files, unedited': mf2('merge xliff --reporter json'),
  };
  compare(large, 5, { ...i18nCheck, ...lint, ...verify });
  compare(large, 5, convert);
  compare(large, 3, roundTrip);
  compare(usual, 9, { ...verify, ...lint, ...i18nCheck });
  compare(usual, 9, convert);
  compare(usual, 5, roundTrip);

  const cwd = join(root, 'small');
  mkdirSync(cwd);
  const files = '.input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}';
  writeFileSync(join(cwd, 'en.json'), JSON.stringify({ hello: 'Hello {$name}', files }));
  compare({ cwd, title: 'One small file' }, 31, {
    '`node -e 0`': ['-e', '0'],
    '`mf2 lint`': mf2('lint en.json'),
  });
}

function prepare(cwd, copies) {
  const { messages, bytes } = writeWorkload(join(cwd, 'icu1'), copies);
  runNode(mf2(`${CONVERT} icu1 --out mf2`), cwd);
  runNode(mf2('extract mf2 --format xliff'), cwd);
  return {
    cwd,
    title: `${messages.toLocaleString('en')} messages, ${(bytes / 1e6).toFixed(1)} MB`,
  };
}

function compare({ cwd, title }, rounds, jobs) {
  const named = Object.entries(jobs).map(([name, args]) => ({ name, args }));
  const results = measure(named, cwd, rounds);
  printTable([
    [title, 'Median', 'Ratio', 'Peak memory'],
    ...results.map(({ name, seconds, megabytes }) => [
      name,
      `${seconds.toFixed(seconds < 0.5 ? 3 : 2)} s`,
      `${(seconds / results[0].seconds).toFixed(2)}×`,
      `${megabytes.toFixed(0)} MB`,
    ]),
  ]);
}
