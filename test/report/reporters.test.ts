import { spawnSync } from 'node:child_process';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import { describe, expect, test } from 'vitest';
import { codeFrame } from '../../src/report/code-frame.js';
import { toReport } from '../../src/report/report.js';
import { REPORTERS } from '../../src/report/reporters.js';
import { widthOf } from '../../src/report/text.js';
import { lacks } from '../support/needs.js';

function at(lineText, marked, fields = {}) {
  const column = lineText.indexOf(marked) + 1;
  const place = {
    file: 'de.json',
    line: 2,
    endLine: 2,
    column,
    endColumn: column + marked.length,
    lineText,
  };
  return {
    rule: 'unknown-variable',
    severity: 'error',
    message: 'Mend it.',
    key: 'k',
    locale: 'de',
    ...place,
    ...fields,
  };
}

async function write(name, diagnostics, outcome = {}) {
  const report = toReport({ files: 1, messages: 3, diagnostics, closing: [], ...outcome });
  return [
    ...(await REPORTERS[name]())(report, { color: false, columns: 100, version: '1.0.0' }),
  ].join('');
}

const NASTY = '\x1B[2J\x9B\n::error::x,%0A"]]></failure>&\0\uD800\u202E';
const nasty = at(`"k": "${NASTY.replace('\n', '')} {$x}"`, '$x', {
  message: NASTY,
  key: NASTY,
  file: `a b,${NASTY}.json`,
});

test.for(Object.keys(REPORTERS))('%s lets no control character through', async (name) => {
  expect(await write(name, [nasty], { closing: [NASTY], diff: '+\x1B[2J\n' })).not.toMatch(
    /(?!\n)\p{Cc}/u,
  );
});

test('json has the fields of the contract, in order of place', async () => {
  const report = JSON.parse(
    await write('json', [at('a b', 'b', { severity: 'warning' }), at('a b', 'a'), nasty], {
      counts: { converted: 2 },
    }),
  );
  expect(report.version).toBe(1);
  expect(report.summary).toEqual({ files: 1, messages: 3, errors: 2, warnings: 1, converted: 2 });
  expect(report.diagnostics[0].message).toBe(NASTY);
  expect(report.diagnostics[1]).toEqual({
    rule: 'unknown-variable',
    severity: 'error',
    message: 'Mend it.',
    file: 'de.json',
    line: 2,
    column: 1,
    endLine: 2,
    endColumn: 2,
    key: 'k',
    locale: 'de',
  });
});

test('github writes one command for each finding', async () => {
  const lines = (
    await write('github', [
      at('a b', 'b', { message: '5%\nmore', key: 'a,b:c', severity: 'info' }),
      nasty,
    ])
  ).split('\n');
  expect(lines).toHaveLength(4);
  expect(lines[1]).toBe(
    '::notice file=de.json,line=2,endLine=2,col=3,endColumn=4,title=unknown-variable (a%2Cb%3Ac)::5%25%0Amore',
  );
});

test('sarif locates a result by URI and region', async () => {
  const { version, runs } = JSON.parse(
    await write('sarif', [at('a b', 'b', { file: 'my locales/de#1.json', severity: 'info' })]),
  );
  expect([version, runs[0].tool.driver.rules[0].id, runs[0].results[0].level]).toEqual([
    '2.1.0',
    'unknown-variable',
    'note',
  ]);
  expect(runs[0].results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'my%20locales/de%231.json' },
    region: { startLine: 2, startColumn: 3, endLine: 2, endColumn: 4 },
  });
});

test('sarif is valid against the 2.1.0 schema', async () => {
  const formats = {
    uri: (text) => URL.canParse(text),
    'uri-reference': /^[\w./%~!*'()-]+$/,
    'date-time': true,
  };
  const isValid = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(sarifSchema);
  for (const diagnostics of [[], [nasty, at('a', 'a', { severity: 'info' })]]) {
    expect(
      isValid(JSON.parse(await write('sarif', diagnostics))),
      JSON.stringify(isValid.errors),
    ).toBe(true);
  }
  expect(isValid(JSON.parse(await write('sarif', [at('a', 'a', { line: 0 })])))).toBe(false);
});

test.skipIf(lacks('xmllint')).for([
  [[], '1 0'],
  [[nasty, at('a', 'a', { severity: 'info' })], '2 1'],
])('junit is well-formed XML with a case for each finding', async ([diagnostics, expected]) => {
  const input = await write('junit', diagnostics);
  const { stdout } = spawnSync(
    'xmllint',
    ['--xpath', 'concat(count(//testcase), " ", count(//failure))', '-'],
    { input, encoding: 'utf8' },
  );
  expect(stdout.trim()).toBe(expected);
});

describe('pretty', () => {
  test('shows place, advice and a code frame, then the summary', async () => {
    expect(
      (await write('pretty', [at('  "k": "{$x}"', '$x')], { closing: ['Next.'] })).split('\n'),
    ).toEqual([
      'de.json:2:10  error  unknown-variable  k',
      '  Mend it.',
      '  2 |   "k": "{$x}"',
      '    |          ^^',
      '',
      '3 messages in 1 file: 1 error, 0 warnings.',
      'Next.',
      '',
    ]);
  });

  test('folds the missing messages of a file into one line', async () => {
    const missing = [...'abcde'].map((key) =>
      at('{', '{', { rule: 'missing-message', severity: 'warning', key }),
    );
    expect((await write('pretty', missing)).split('\n')[0]).toBe(
      'de.json  warning  missing-message  5 messages to translate: a, b, c and 2 more',
    );
  });

  test('has a table of the locales', async () => {
    const coverage = [
      { locale: 'de', translated: 2, total: 3 },
      { locale: 'en', translated: 3, total: 3 },
    ];
    expect(await write('pretty', [at('a', 'a')], { coverage })).toMatch(
      /^de +2 of 3 +66% +1 +0\nen +3 of 3 +100% +0 +0$/m,
    );
  });

  test.for([
    ['日本語 $x', 7],
    ['e\u0301\t$x', 3],
    ['👩‍👩‍👧 $x', 3],
    ['\u202E$x', 8],
  ])('lines the carets up in %j', ([line, indent]) => {
    expect(codeFrame(at(line, '$x'), 80).pointer).toBe(`${' '.repeat(indent)}^^`);
  });

  test('shows a window of a long line', () => {
    const { excerpt, pointer } = codeFrame(
      at(`${'前'.repeat(5000)}$x${'b'.repeat(5000)}`, '$x'),
      60,
    );
    expect(excerpt).toMatch(/^…前+\$xb+…$/);
    expect(widthOf(excerpt)).toBeLessThanOrEqual(60);
    expect(pointer.indexOf('^')).toBe(widthOf(excerpt.slice(0, excerpt.indexOf('$x'))));
  });
});
