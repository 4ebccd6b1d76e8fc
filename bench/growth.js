import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { measure, mf2, printTable, runNode } from './measure.js';
import { writeWorkload } from './workload.js';

const CONTAINERS = ['json', 'yaml', 'properties', 'po', 'xliff'];
const LOCALES = ['en.json', 'de.json', 'pl.json'];
const COPIES = [3, 30];

const COMMANDS = {
  convert: 'convert icu1 --from icu1 --to mf2 --dialect formatjs --out out',
  lint: 'lint mf2',
  extract: 'extract mf2 --format xliff --out out',
  merge: 'merge xliff/de.xlf xliff/pl.xlf',
};

/** How much longer each command takes, in each container, on ten times the messages. */
export function growth(root) {
  const rows = CONTAINERS.map((container) => {
    const [small, large] = COPIES.map((copies) =>
      timeCommands(join(root, `${container}-${copies}`), container, copies),
    );
    return [
      container,
      ...large.map(
        ({ seconds }, index) =>
          `${(seconds / small[index].seconds).toFixed(1)}× (${seconds.toFixed(1)} s)`,
      ),
    ];
  });
  printTable([['Container', ...Object.keys(COMMANDS)], ...rows]);
}

function timeCommands(cwd, container, copies) {
  mkdirSync(cwd);
  writeWorkload(join(cwd, 'json'), copies);
  for (const name of readdirSync(join(cwd, 'json')))
    if (!LOCALES.includes(name)) rmSync(join(cwd, 'json', name));
  runNode(
    mf2(`convert json --from icu1 --to icu1 --dialect formatjs --format ${container} --out icu1`),
    cwd,
  );
  runNode(mf2('convert icu1 --from icu1 --to mf2 --dialect formatjs --out mf2'), cwd);
  runNode(mf2('extract mf2 --format xliff'), cwd);

  // Without the translated catalogs, merge has every message to write.
  const removeTranslations = () => {
    for (const name of readdirSync(join(cwd, 'mf2')))
      if (!name.startsWith('en.')) rmSync(join(cwd, 'mf2', name));
  };
  return Object.entries(COMMANDS).flatMap(([name, words]) =>
    measure(
      [
        {
          name,
          args: mf2(`${words} --reporter json`),
          before: name === 'merge' ? removeTranslations : undefined,
        },
      ],
      cwd,
      3,
    ),
  );
}
