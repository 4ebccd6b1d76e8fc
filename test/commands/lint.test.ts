import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { conformanceCases } from '../support/conformance.js';
import { lacks, shared } from '../support/needs.js';
import { filesUnder, workspace } from '../support/workspace.js';

const FAULTY = {
  'locales/en.json': { open: 'Open {$folder}', hi: 'Hi {$name}' },
  'locales/es.json': { open: 'Abrir {$carpeta}', hi: 'Hola' },
};

const found = ({ diagnostics }) =>
  diagnostics.map(({ rule, key, severity }) => `${key} ${rule} ${severity}`);

test('reports in the shape of the contract, and exits with 1', () => {
  const report = workspace(FAULTY).report('lint');
  expect(report).toMatchObject({
    status: 1,
    summary: { files: 2, messages: 4, errors: 1, warnings: 1 },
  });
  expect(report.diagnostics[0]).toEqual({
    rule: 'unknown-variable',
    severity: 'error',
    message: '$carpeta is not in the source message; did you mean $folder?',
    file: 'locales/es.json',
    line: 2,
    column: 19,
    endLine: 2,
    endColumn: 27,
    key: 'open',
    locale: 'es',
  });
});

test('takes --rule, --quiet, --max-warnings and --format', () => {
  const { run, report } = workspace(FAULTY);
  const lenient = 'lint --rule unknown-variable=warn locales --rule dropped-variable=off';
  expect(found(report(lenient))).toEqual(['open unknown-variable warning']);
  expect(run(`${lenient} --max-warnings 1`).status).toBe(0);
  expect(run(`${lenient} --max-warnings 0`).status).toBe(1);
  expect(found(JSON.parse(run('lint --quiet --format json').stdout))).toEqual([
    'open unknown-variable error',
  ]);
});

test.each([
  ['lint --rule missing-mesage=off', {}, 'in --rule. Did you mean `missing-message`?'],
  ['lint --rule missing-message', {}, '`missing-message=off`'],
  ['lint --update-baseline', {}, '--baseline'],
  ['lint --baseline none.json', {}, 'Add --update-baseline'],
  ['lint --baseline locales/en.json --update-baseline', {}, 'is not a baseline'],
  ['lint', { rules: { 'syntax-eror': 'off' } }, '`rules`. Did you mean `syntax-error`?'],
  ['lint', { overrides: [{ rules: { constructor: 'off' } }] }, '`overrides`. `mf2 rules` lists'],
])('%s with the config %j is a usage error', (args, config, advice) => {
  const { status, stderr } = workspace({ ...FAULTY, 'mf2.config.json': config }).run(args);
  expect(status).toBe(2);
  expect(stderr).toContain(advice);
});

describe('--fix', () => {
  const before = '# Keep me\nsum: "{$n :math add=1}"   # and me\r\nhi: Hi {$name}\n';
  const after = before.replace(':math', ':offset');

  test('changes only the fault, in the source first, and a second run changes nothing', () => {
    const { report, read } = workspace({
      'locales/en.yml': before,
      'locales/sv.yml': "sum: '{n}'\nhi: Hej {name}\n",
    });
    expect(report('lint --fix')).toMatchObject({ status: 0, summary: { fixed: 3, errors: 0 } });
    expect(report('lint --fix').summary.fixed).toBe(0);
    expect(read('locales/en.yml')).toBe(after);
    expect(read('locales/sv.yml')).toBe("sum: '{$n}'\nhi: Hej {$name}\n");
  });

  test('prints standard input, and touches no file', () => {
    const { run, read } = workspace({ 'en.yml': before });
    expect(run('lint - --stdin-filename en.yml --fix', { input: before })).toMatchObject({
      status: 0,
      stdout: after,
    });
    expect(read('en.yml')).toBe(before);
  });
});

describe('--baseline', () => {
  const BASELINE = 'lint --baseline ci/baseline.json';

  test('accepts old findings wherever they move, and reports new ones and stale entries', () => {
    const { report, read, write, path } = workspace(FAULTY);
    expect(report(`${BASELINE} --update-baseline`).status).toBe(0);
    expect(read('ci/baseline.json')).toBe(`{
  "version": 1,
  "files": {
    "../locales/es.json": {
      "hi": { "dropped-variable": 1 },
      "open": { "unknown-variable": 1 }
    }
  }
}
`);
    write('locales/es.json', { hi: 'Hola {$name}', open: 'Abrir {$carpeta} {$otra}' });
    const { diagnostics, status } = report('lint . --baseline ../ci/baseline.json', {
      cwd: path('locales'),
    });
    expect(status).toBe(1);
    expect(diagnostics).toMatchObject([
      { rule: 'stale-baseline', severity: 'info', file: '../ci/baseline.json', line: 5, key: 'hi' },
      { rule: 'unknown-variable', message: expect.stringContaining('$otra') },
    ]);
  });

  test('keeps the entries of what a run did not look at, and keys of any name', () => {
    const { report, read } = workspace({
      ...FAULTY,
      'locales/de.json': '{"__proto__": "x", "hi": "{$name}"}',
    });
    report(`${BASELINE} --update-baseline`);
    const whole = read('ci/baseline.json');
    expect(whole).toContain('"__proto__": { "extra-message": 1 }');
    const part = `${BASELINE} locales/de.json --rule extra-message=off`;
    expect(report(part).diagnostics).toEqual([]);
    report(`${part} --update-baseline`);
    expect(read('ci/baseline.json')).toBe(whole);
    expect(report(BASELINE)).toMatchObject({ diagnostics: [], summary: { baselined: 4 } });
  });
});

test('points a catalog that is wholly ICU1 to convert, and not one that has a leftover', () => {
  const icu1 = { hi: 'Hi {name}', files: '{n, plural, one {# file} other {# files}}' };
  const pointer = 'locales/en.json is still in ICU1';
  expect(workspace({ 'locales/en.json': icu1 }).run('lint').stdout).toContain(pointer);
  const mixed = workspace({ 'locales/en.json': { ...icu1, hi: 'Hi {$name}' } });
  expect(mixed.run('lint').stdout).not.toContain(pointer);
});

test.each([
  ['many messages', Object.fromEntries(Array.from({ length: 20_000 }, (_, n) => [`k${n}`, '{a}']))],
  ['one message', { key: Array.from({ length: 20_000 }, (_, n) => `{a${n}}`).join(' ') }],
])('reports 20,000 findings on one line, in %s', (_, catalog) => {
  const text = JSON.stringify(catalog);
  const env = { NODE_OPTIONS: '--max-old-space-size=512' };
  const { diagnostics } = workspace({ 'en.json': text }).report('lint en.json', { env });
  expect(diagnostics).toHaveLength(20_000);
  expect(diagnostics.at(-1)).toMatchObject({ line: 1, column: text.lastIndexOf('{a') + 1 });
});

test.skipIf(lacks('shared'))(
  "gives the syntax and data-model errors of Unicode's test suite, and no others",
  () => {
    const STATIC =
      /^(?:syntax-error|variant-key-mismatch|missing-fallback-variant|missing-selector-annotation|duplicate-(?:declaration|option-name|variant))$/;
    const cases = conformanceCases();
    const { report } = workspace({
      'locales/en.json': Object.fromEntries(cases.map(({ src }, index) => [index, src])),
    });
    const { diagnostics } = report('lint --rule icu1-leftover=off --rule draft-syntax=off');

    expect(cases).toHaveLength(461);
    for (const [index, { src, expErrors }] of cases.entries()) {
      const expected = (expErrors || [])
        .map(({ type }) => type)
        .filter((type) => STATIC.test(type));
      const actual = diagnostics.filter(
        ({ key, rule }) => key === String(index) && STATIC.test(rule),
      );
      expect(new Set(actual.map(({ rule }) => rule)), src).toEqual(new Set(expected));
    }
  },
);

test.skipIf(lacks('shared'))(
  'finds the variables that the translators of a real project translated',
  () => {
    const { copy, run, report } = workspace();
    copy(shared('corpus/overseerr'), 'locales');
    run('convert --from icu1 --to mf2 --dialect formatjs --write');
    const { summary, diagnostics } = report('lint locales/');
    const unknown = diagnostics.filter(({ rule }) => rule === 'unknown-variable');

    expect(summary).toMatchObject({ files: 33, messages: 33_835 });
    expect(unknown.map(({ file, message }) => `${file}: ${message}`)).toEqual(
      expect.arrayContaining([
        'locales/nl.json: $geboortedatum is not in the source message; did you mean $birthdate?',
        'locales/ca.json: $Region is not in the source message; did you mean $region?',
      ]),
    );
    // The ICU1 parser of the project's own runtime says which messages these are.
    const original = (file) =>
      JSON.parse(readFileSync(shared('corpus/overseerr', basename(file)), 'utf8'));
    const english = original('en.json');
    const expected = filesUnder(shared('corpus/overseerr'))
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) =>
        Object.entries(original(name)).flatMap(([key, text]) =>
          argumentsOf(text)
            .filter((argument) => !argumentsOf(english[key]).includes(argument))
            .map((argument) => `locales/${name} ${key} $${argument}`),
        ),
      );
    expect(
      new Set(unknown.map(({ file, key, message }) => `${file} ${key} ${message.split(' ')[0]}`)),
    ).toEqual(new Set(expected));
  },
);

/** None for a message that the runtime rejects. */
function argumentsOf(text) {
  const [TEXT, POUND, TAG] = [0, 7, 8];
  const walk = (nodes) =>
    nodes.flatMap(({ type, value, options = {}, children = [] }) => [
      ...([TEXT, POUND, TAG].includes(type) ? [] : [value]),
      ...walk([...children, ...Object.values(options).flatMap((option) => option.value)]),
    ]);
  try {
    return text.includes('{') ? walk(new IntlMessageFormat(text, 'en').getAst()) : [];
  } catch {
    return [];
  }
}
