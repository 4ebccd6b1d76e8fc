// What an app pays for the runtime: the time of one call, and the bytes of its bundle.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { IntlMessageFormat } from 'intl-messageformat';
import { MessageFormat } from 'messageformat';
import { DraftFunctions } from 'messageformat/functions';
import { createIntl } from 'react-intl';
import { printTable } from './measure.js';

const PROJECT = join(import.meta.dirname, '..');
const CORPUS = join(PROJECT, '../shared/corpus');

/** The corpus's FormatJS projects whose catalogs are JSON. */
const PROJECTS = ['overseerr', 'cloudscape', 'lighthouse', 'matters-web', 'nginx-proxy-manager'];
const ROUNDS = 15;

const BUNDLES = {
  '`compile`': "export { compile } from 'mf2-toolkit/runtime'",
  '`compile` and `createTranslator`': "export * from 'mf2-toolkit/runtime'",
  '`mf2-toolkit/react-intl`': "export * from 'mf2-toolkit/react-intl'",
  '`mf2-toolkit/use-intl`': "export { default } from 'mf2-toolkit/use-intl'",
  '`intl-messageformat`': "export { IntlMessageFormat } from 'intl-messageformat'",
  '`messageformat`': "export { MessageFormat } from 'messageformat'",
};

export async function runtime() {
  const { convert } = await import('../dist/index.js');
  const messages = PROJECTS.flatMap(icu1Messages).flatMap(({ locale, icu1 }) => {
    const { text, findings } = convert(icu1, {
      from: 'icu1',
      to: 'mf2',
      dialect: 'formatjs',
      tags: false,
      locale,
    });
    if (findings.some(({ severity }) => severity !== 'info')) return [];
    const calls = [1, 3, 25].map((count) =>
      argumentsOf(new IntlMessageFormat(icu1, locale, {}, { ignoreTag: true }).getAst(), count),
    );
    return Object.keys(calls[0]).length > 0 ? { locale, icu1, mf2: text, calls } : [];
  });
  printSpeed(messages, librariesWith(await import('../dist/runtime.js')));
  printTable([
    ['Bundle', 'Minified and gzipped'],
    ...Object.entries(BUNDLES).map(([name, code]) => [name, sizeOf(code)]),
  ]);
}

/** Each makes a message ready, and gives the function that formats it. The first is the yardstick. */
function librariesWith({ compile, createTranslator }) {
  // As under react-intl, all its messages share their `Intl` objects.
  const { formatters } = createIntl({ locale: 'en' });
  return {
    '`intl-messageformat`': ({ icu1, locale }) =>
      new IntlMessageFormat(icu1, locale, {}, { ignoreTag: true, formatters }).format,
    '`compile`': ({ mf2, locale }) => compile(mf2, { locale, bidiIsolation: 'none' }).format,
    '`createTranslator`'({ mf2, locale }) {
      const t = createTranslator({
        locale,
        catalogs: { [locale]: { key: mf2 } },
        bidiIsolation: 'none',
      });
      return (args) => t('key', args);
    },
    '`messageformat`'({ mf2, locale }) {
      const message = new MessageFormat(locale, mf2, {
        functions: DraftFunctions,
        bidiIsolation: 'none',
      });
      return (args) => message.format(args);
    },
  };
}

function printSpeed(messages, libraries) {
  const isPlain = ({ calls }) => Object.values(calls[0]).every((value) => value === 'Ada');
  const groups = {
    All: messages,
    'Text arguments only': messages.filter(isPlain),
    'The rest': messages.filter((message) => !isPlain(message)),
  };
  const columns = Object.values(groups).map((group) =>
    medians(Object.values(libraries).map((prepare) => warmJob(group, prepare))),
  );
  const coldJob = (prepare) => () => {
    for (const message of messages) prepare(message)(message.calls[0]);
    return messages.length;
  };
  columns.push(medians(Object.values(libraries).map(coldJob)));

  const headings = Object.entries(groups).map(
    ([name, { length }]) => `${name} (${length.toLocaleString('en')})`,
  );
  const cell = (times, row) =>
    `${times[row].toFixed(2)} µs, ${(times[row] / times[0]).toFixed(2)}×`;
  printTable([
    ['One call', ...headings, 'All, with parsing'],
    ...Object.keys(libraries).map((name, row) => [
      name,
      ...columns.map((times) => cell(times, row)),
    ]),
  ]);
}

function warmJob(messages, prepare) {
  const ready = messages.map((message) => ({ format: prepare(message), calls: message.calls }));
  return () => {
    let made = 0;
    // Reading a character makes the engine join the pieces of the text, as showing it would.
    for (const { format, calls } of ready)
      for (const args of calls) if (format(args).charCodeAt(0) !== 0) made++;
    return made;
  };
}

/** The microseconds per call of each job, which returns its number of calls. The jobs take turns. */
function medians(jobs) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    jobs.map((job) => {
      const start = performance.now();
      const calls = job();
      return ((performance.now() - start) * 1000) / calls;
    }),
  );
  return jobs.map(
    (_, at) => rounds.map((round) => round[at]).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)],
  );
}

function icu1Messages(project) {
  const texts = (value) =>
    typeof value === 'string'
      ? [value]
      : Object.entries(value).flatMap(([key, inner]) =>
          key === 'description' ? [] : texts(inner),
        );
  return readdirSync(join(CORPUS, project)).flatMap((name) => {
    const [, locale] = /(?:^|\.)([a-z]{2}(?:[-_]\w+)?)\.json$/.exec(name) ?? [];
    if (!locale) return [];
    const catalog = JSON.parse(readFileSync(join(CORPUS, project, name), 'utf8'));
    return texts(catalog)
      .filter((icu1) => icu1.includes('{'))
      .map((icu1) => ({ locale: locale.replace('_', '-'), icu1 }));
  });
}

/** By the types of FormatJS's syntax tree: 1 is a bare argument, 5 a select, 2 to 6 otherwise take a number. */
function argumentsOf(nodes, count, args = {}) {
  for (const { type, value: name, options = {} } of nodes) {
    const keys = Object.keys(options);
    if (type === 1) args[name] ??= 'Ada';
    else if (type === 5) args[name] = keys[count % keys.length];
    else if (type >= 2 && type <= 6) args[name] = count;
    for (const branch of Object.values(options)) argumentsOf(branch.value, count, args);
  }
  return args;
}

function sizeOf(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-intl', 'use-intl'],
    write: false,
  });
  return `${(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toFixed(1)} kB`;
}
