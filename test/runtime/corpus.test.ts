import { readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { readCatalog } from '../../src/formats/catalog.js';
import { dialectFlags, ICU1_PROJECTS } from '../support/corpus.js';
import { lacks, shared } from '../support/needs.js';
import { survey } from '../support/survey.js';
import { workspace } from '../support/workspace.js';
import { loadReactIntl, REACT_INTL } from './frameworks.js';

const PROJECTS = ICU1_PROJECTS.filter(({ dialect }) => dialect === 'formatjs');
const BARE = ['<i>{$text}', 2024, null, h('img', { alt: 'element', key: 'element' })];
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 2024];

/** The types of FormatJS's syntax tree. */
const [ARGUMENT, NUMBER, DATE, TIME, SELECT, PLURAL, TAG] = [1, 2, 3, 4, 5, 6, 8];

const nodesOf = (nodes) =>
  nodes.flatMap((node) => [
    node,
    ...nodesOf(node.children ?? Object.values(node.options ?? {}).flatMap(({ value }) => value)),
  ]);

/** Calls that give each argument each of its values. FormatJS's own parser says what it takes. */
function callsOf(icu1, ignoreTag) {
  const nodes = nodesOf(new IntlMessageFormat(icu1, 'en', {}, { ignoreTag }).getAst());
  const domains = new Map(
    nodes.filter(({ type }) => type === ARGUMENT).map(({ value }) => [value, BARE]),
  );
  const keysOf = (name) =>
    nodes.flatMap(({ value, options = {} }) => (value === name ? Object.keys(options) : []));
  for (const { type, value: name } of nodes) {
    if (type === TAG)
      domains.set(name, [(chunks) => h('mark', { title: name, key: name }, chunks)]);
    else if (type === SELECT) domains.set(name, [...new Set(keysOf(name)), ...BARE]);
    else if (type === DATE || type === TIME) domains.set(name, [new Date('2024-03-09T23:04:05Z')]);
    else if (type === NUMBER || type === PLURAL) domains.set(name, COUNTS);
  }
  const lists = [...domains];
  const longest = Math.max(1, ...lists.map(([, values]) => values.length));
  // All arguments move in step, and then each at its own pace, so that branches meet.
  const paces = lists.length > 1 && longest > BARE.length ? [0, 1, 2] : [0];
  const calls = paces.flatMap((pace) =>
    Array.from({ length: longest }, (_, step) =>
      Object.fromEntries(
        lists.map(([name, values], at) => [name, values[(step + pace * at) % values.length]]),
      ),
    ),
  );
  const isCount = (name) => nodes.some(({ type, value }) => type === PLURAL && value === name);
  const bareCounts = nodes.filter(({ type, value }) => type === ARGUMENT && isCount(value));
  return { calls, bareCounts: bareCounts.map(({ value }) => value) };
}

/** Each catalog before and after `convert`, and the places that have a finding. */
async function convertProject(project) {
  const space = workspace();
  space.copy(shared('corpus', project.name), 'locales');
  const { diagnostics } = space.report(`convert --from icu1 --to mf2 ${dialectFlags(project)}`);
  const changed = diagnostics.filter(({ rule }) => /failed|approximate/.test(rule));
  const { sets, workspace: opened } = await survey({ paths: ['locales'], cwd: space.root });
  const catalogs = [];
  for (const file of sets.flatMap(({ files }) => files)) {
    const { catalog, locale } = await opened.open(file);
    const path = space.path(file.name.replace('locales', 'locales-mf2'));
    const { entries } = await readCatalog(readFileSync(path), path, { maxDepth: 100, locale });
    const reported = new Set(
      changed.filter((finding) => finding.file === file.name).map(({ key }) => key),
    );
    const messages = catalog.entries.map(({ key, value }, index) => ({
      key,
      icu1: value,
      mf2: entries[index].value,
    }));
    catalogs.push({ locale, messages: messages.filter(({ key }) => !reported.has(key)) });
  }
  return catalogs;
}

function htmlOf({ createIntl }, locale, texts, ignoreTag) {
  let errors;
  const onError = ({ code }) => errors?.push(code);
  const intl = createIntl({ locale, messages: Object.fromEntries(texts.entries()), onError });
  return (index, values) => {
    errors = [];
    const result = intl.formatMessage({ id: String(index) }, values, { ignoreTag });
    return `${typeof result === 'string' ? result : `[${renderToString(result)}]`}${errors.join()}`;
  };
}

describe.skipIf(lacks('shared'))('stock react-intl on ICU1 and the adapter on MF2', () => {
  const versions = REACT_INTL.map(loadReactIntl);

  test.for(PROJECTS)('give the same HTML for $name', async (project) => {
    const ignoreTag = project.tags === false;
    const differences = [];
    let compared = 0;
    for (const { locale, messages } of await convertProject(project)) {
      const pairs = versions.map(({ stock, ours }) => [
        htmlOf(
          stock,
          locale,
          messages.map(({ icu1 }) => icu1),
          ignoreTag,
        ),
        htmlOf(
          ours,
          locale,
          messages.map(({ mf2 }) => mf2),
          ignoreTag,
        ),
      ]);
      const numbers = new Intl.NumberFormat(locale);
      for (const [index, { key, icu1 }] of messages.entries()) {
        const { calls, bareCounts } = callsOf(icu1, ignoreTag);
        for (const values of calls) {
          // The one exception: a count that is also selected on is now formatted.
          const inPlainDigits = (html) =>
            bareCounts.reduce(
              (text, name) => text.replaceAll(numbers.format(values[name]), values[name]),
              html,
            );
          for (const pair of pairs) {
            const [before, after] = pair.map((html) => inPlainDigits(html(index, values)));
            if (before !== after) differences.push({ locale, key, icu1, before, after });
            compared++;
          }
        }
      }
    }
    expect(differences.slice(0, 5)).toEqual([]);
    expect(compared).toBeGreaterThan(1000);
  });
});
