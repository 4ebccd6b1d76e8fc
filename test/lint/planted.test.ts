import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCatalog } from '../../src/formats/catalog.js';
import { createCatalog } from '../../src/formats/create.js';
import { RULES } from '../../src/lint/rules/index.js';
import { lacks, shared } from '../support/needs.js';
import { workspace } from '../support/workspace.js';
import { lint } from './support.js';

const VARIABLE = /^([^.{][^{]*)\{\$(\w+)\}([^{]*)$/;
const PLURAL = /^\.input \{\$(\w+) :number\}\s\.match \$\w+\sone \{\{.*\{\$\1\}.*\}\}\sfew /s;
const TEXT = /^[^.{][^{]*$/;

const placeholder = (written) => [VARIABLE, `$1${written}$3`];
const inPlural = (from, to) => [PLURAL, (text) => text.replace(from, to)];

// Each fault: its rule, the messages that can take it, the edit, the text that the finding starts at,
// and perhaps an edit of the source.
const FAULTS = [
  ['syntax-error', ...placeholder('{$$$2 oops}'), 'oops'],
  ['icu1-leftover', ...placeholder('{$2}'), '{'],
  ['leftover-tag', TEXT, '$& <my link>x</my link>', '<my'],
  ['draft-syntax', TEXT, '$& {+b}x{-b}', '{+b}'],
  ['unknown-function', ...placeholder('{$$$2 :strnig}'), ':strnig'],
  ['namespaced-function', ...placeholder('{$$$2 :person}'), ':person'],
  ['bad-operand', TEXT, '$& {ten :number}', 'ten'],
  ['bad-option', ...placeholder('{$$$2 :string u:dir=up}'), 'u:dir'],
  ['unknown-option', ...placeholder('{$$$2 :string case=upper}'), 'case'],
  ['duplicate-option-name', ...placeholder('{$$$2 :string u:id=a u:id=b}'), 'u:id=b'],
  ['unknown-variable', ...placeholder('{$$imya}'), '$imya'],
  ['dropped-variable', ...placeholder('$$$2 '), '$'],
  ['function-mismatch', ...placeholder('{$$$2 :percent}'), '{$'],
  ['markup-mismatch', TEXT, '$& {#br /}', '{#br'],
  ['unpaired-markup', TEXT, '$& {/b}', '{/b}'],
  ['unbalanced-bidi', TEXT, '$& \u202Ex', '\u202E'],
  ['unused-declaration', TEXT, '.local $$spare = {1 :number} {{$&}}', '$spare'],
  ['suspicious-name', TEXT, '.local $$n\u0430me = {|x|} {{$& {$$n\u0430me}}}', '$n'],
  ['duplicate-declaration', TEXT, '.local $$a = {|x|} .local $$a = {|y|} {{$& {$$a}}}', '$a'],
  ['bad-selector', TEXT, '.local $$day = {|2025-01-01| :date} .match $$day * {{$&}}', '$day'],
  ['missing-selector-annotation', ...inPlural(' :number}', '}'), '$'],
  ['missing-fallback-variant', ...inPlural(/\* \{\{/, 'other {{'), 'other'],
  ['variant-key-mismatch', ...inPlural('few {{', 'few many {{'), 'few'],
  ['duplicate-variant', ...inPlural('few {{', '|one| {{'), '|one|'],
  ['bad-variant-key', ...inPlural('few {{', 'malo {{'), 'malo'],
  ['missing-plural-category', ...inPlural(/few \{\{.*?\}\}\s/, ''), '$'],
  ['unused-plural-category', ...inPlural('few {{', 'two {{x}} few {{'), 'two'],
  ['hardcoded-plural-number', ...inPlural(/(one \{\{.*?)\{\$\w+\}/, '$11'), 'one'],
  ['empty-variant', ...inPlural(/few \{\{.*?\}\}\s/, 'few {{}} '), 'few'],
  ['suspicious-character', TEXT, '$& ??? ???', '???'],
  ['html-mismatch', TEXT, '$& <b>x<b>', '', '$& <b>x</b>'],
  ['link-mismatch', TEXT, '$& https: //a.org', 'https', '$& https://a.org'],
  ['whitespace-mismatch', TEXT, '$& z', 'z', '$& by '],
  ['selector-format-mismatch', ...inPlural(/(\{\$\w+)\}/, '$1 :integer}'), '{$'],
  [
    'select-key-mismatch',
    /^\.input \{\S+ :string\}\s\.match \S+\s[a-z]/,
    (text) => text.replace(/(\.match \S+\s)\w+/, '$1klyuch'),
    'klyuch',
  ],
];

let planted;

/** Clean Russian messages of the converted corpus, some with a fault each. */
function plant() {
  const { copy, run, read } = workspace();
  const pairs = [];
  for (const [project, en, ru] of [
    ['overseerr', 'en.json', 'ru.json'],
    ['lighthouse', 'en-US.json', 'ru.json'],
  ]) {
    copy(shared('corpus', project), project);
    run(
      `convert ${project}/${en} ${project}/${ru} --from icu1 --to mf2 --dialect formatjs --write`,
    );
    const [sources, texts] = [en, ru].map((name) => JSON.parse(read(`${project}/${name}`)));
    for (const key of Object.keys(sources))
      pairs.push({
        source: sources[key].message ?? sources[key],
        text: texts[key]?.message ?? texts[key],
      });
  }
  // No Russian catalog of the corpus selects by a word, so an English one stands in.
  copy(shared('corpus/cloudscape'), 'cloudscape');
  const selections = JSON.parse(
    run('convert cloudscape/all.en.json --from icu1 --to mf2 --dialect formatjs').stdout,
  );
  for (const text of Object.values(selections).flatMap(Object.values))
    pairs.push({ source: text, text });

  const isClean = ({ source, text }) =>
    text && lint(source).length + lint(text, { locale: 'ru', source }).length === 0;
  const clean = pairs.filter(isClean);
  const pick = (shape, seed, numRuns = 1) =>
    fc.sample(fc.constantFrom(...clean.filter(({ text }) => shape.test(text))), { seed, numRuns });
  const faulty = FAULTS.map(([rule, shape, edit, at, sourceEdit], index) => {
    const [{ source, text }] = pick(shape, index);
    return {
      key: rule,
      source: sourceEdit ? source.replace(/.+/s, sourceEdit) : source,
      text: typeof edit === 'string' ? text.replace(shape, edit) : edit(text),
      at,
    };
  });
  const bystanders = pick(/./, 6, 100).map((pair, index) => ({ ...pair, key: `clean-${index}` }));
  const [{ source, text }] = pick(TEXT, 6);
  return [
    ...bystanders.slice(0, 50),
    ...faulty,
    { key: 'missing-message', source, at: '' },
    { key: 'extra-message', text, at: 'extra-message' },
    { key: 'duplicate-key', source, text },
    { key: 'duplicate-twin', text, at: 'duplicate-key' },
    ...bystanders.slice(50),
  ];
}

async function fileOf(name, locale, messages) {
  const json = new TextEncoder().encode(
    JSON.stringify(Object.fromEntries(messages.filter(([, value]) => value))),
  );
  const from = await readCatalog(json, 'from.json', { maxDepth: 10 });
  const blueprint = {
    from,
    locale,
    sourceLocale: 'en',
    messages: from.entries.map((like) => ({ like, value: like.value })),
  };
  const { bytes } = await createCatalog(name, blueprint);
  return new TextDecoder().decode(bytes).replaceAll('duplicate-twin', 'duplicate-key');
}

test('a fault is planted for each rule that can fire in any container', () => {
  const covered = [
    ...FAULTS.map(([rule]) => rule),
    'missing-message',
    'extra-message',
    'stale-message',
  ];
  expect(
    RULES.filter(({ id, group, isOptIn }) => group !== 'File' && !isOptIn && !covered.includes(id)),
  ).toEqual([]);
});

describe.skipIf(lacks('shared'))('faults planted in corpus messages', () => {
  test.each(['json', 'yaml', 'properties', 'po', 'xlf'])(
    'are each found at their place in .%s',
    async (extension) => {
      planted ??= plant();
      const [en, ru] = ['en', 'ru'].map((locale) => `locales/${locale}.${extension}`);
      const { report, path } = workspace({
        [en]: await fileOf(
          en,
          'en',
          planted.map(({ key, source }) => [key, source]),
        ),
        [ru]: await fileOf(
          ru,
          'ru',
          planted.map(({ key, text }) => [key, text]),
        ),
      });
      const before = readFileSync(path(ru), 'utf8');
      const lines = before.split('\n');
      const { diagnostics } = report('lint');

      const expected = planted
        .filter(({ at }) => at !== undefined)
        .map(({ key, at }) => ({ key: key.replace('-twin', '-key'), at }));
      expect(diagnostics.map(({ key, rule }) => `${key} ${rule}`).sort()).toEqual(
        expected.map(({ key }) => `${key} ${key}`).sort(),
      );
      for (const { key, at } of expected) {
        const { line, column } = diagnostics.find((found) => found.key === key);
        // A key is reported with its quotes, and a container may write a control as an escape.
        const rest = lines[line - 1]
          .slice(column - 1)
          .replace(/^"/, '')
          .replace(/^&lt;/, '<')
          .replace(/^\\u202E|^&#x202E;/i, '\u202E');
        expect(rest.slice(0, at.length), key).toBe(at);
      }

      const errorsOf = (found) =>
        found
          .filter(({ severity }) => severity === 'error')
          .map(({ key, rule }) => `${key} ${rule}`);
      const fixed = report('lint --fix');
      const once = readFileSync(path(ru), 'utf8');
      expect(fixed.summary.fixed).toBe(3);
      expect(errorsOf(diagnostics)).toEqual(expect.arrayContaining(errorsOf(fixed.diagnostics)));
      report('lint --fix');
      expect(readFileSync(path(ru), 'utf8')).toBe(once);
    },
  );
});
