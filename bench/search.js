import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, mf2, printTable } from './measure.js';

const PACKAGES = 100;
const FOLDERS = 20;
const FILES = 25;
/** One package in this many has catalogs. */
const TRANSLATED = 10;
const LOCALES = ['en', 'de', 'pl'];

/** Of every six files, two have the extension of a catalog, and are none. */
const KINDS = [
  ['json', '{ "port": 8080, "path": "/var/lib" }\n'],
  ['yaml', 'port: 8080\n'],
  ...['ts', 'tsx', 'css', 'md'].map((extension) => [extension, '\n']),
];

/** How long it takes to find the catalogs of a large repository that has no usual folder. */
export function search(root) {
  mkdirSync(join(root, '.git'));
  for (let index = 0; index < PACKAGES; index++)
    writePackage(join(root, 'packages', `p${index}`), index % TRANSLATED === 0);
  const [{ seconds, megabytes }] = measure([{ args: mf2('lint --reporter json') }], root, 5);
  const { summary } = JSON.parse(readFileSync(join(root, 'output.txt'), 'utf8'));
  if (summary.files !== (PACKAGES / TRANSLATED) * LOCALES.length)
    throw new Error(`The search found ${summary.files} catalogs: see ${root}.`);
  printTable([
    ['Files searched', 'Catalogs', '`mf2 lint`', 'Memory'],
    [
      PACKAGES * FOLDERS * FILES,
      summary.files,
      `${seconds.toFixed(2)} s`,
      `${megabytes.toFixed(0)} MB`,
    ],
  ]);
}

function writePackage(path, isTranslated) {
  for (let index = 0; index < FOLDERS; index++) {
    const folder = join(path, 'src', `feature${index}`);
    mkdirSync(folder, { recursive: true });
    for (let file = 0; file < FILES; file++) {
      const [extension, text] = KINDS[(index * FILES + file) % KINDS.length];
      writeFileSync(join(folder, `part${file}.${extension}`), text);
    }
  }
  writeFileSync(join(path, 'package.json'), '{ "version": "1.0.0" }\n');
  if (!isTranslated) return;
  mkdirSync(join(path, 'text'));
  for (const locale of LOCALES)
    writeFileSync(join(path, 'text', `${locale}.json`), '{ "hello": "Hello, {$name}" }\n');
}
