import { expect, test } from 'vitest';
import { toReport } from '../../src/report/report.js';
import { sarif } from '../../src/report/sarif.js';
import { withoutCommands } from '../../src/report/workflow-commands.js';
import { workspace } from '../support/workspace.js';

const TWO_DROPPED = { 'app/l/en.json': { a: '{$x} {$y}' }, 'app/l/de.json': { a: 'nix' } };
const ACTIONS = { env: { GITHUB_ACTIONS: 'true' } };

test('two findings at one place have two names in JUnit', () => {
  const { stdout } = workspace(TWO_DROPPED).run('lint app/l --reporter junit');
  expect(stdout.match(/(?<=<testcase .* name=")[^"]*/g)).toEqual([
    expect.stringMatching(/^dropped-variable a \(\d+:\d+\)$/),
    expect.stringMatching(/^dropped-variable a \(\d+:\d+\) #2$/),
  ]);
});

test.for(['.git', 'GITHUB_WORKSPACE'])('paths start at the root that %s shows', (sign) => {
  const { root, path, run } = workspace({
    ...TWO_DROPPED,
    ...(sign === '.git' && { '.git/HEAD': '' }),
  });
  const options = { cwd: path('app'), env: { GITHUB_WORKSPACE: sign === '.git' ? '' : root } };
  const report = (reporter) => run(`lint l --reporter ${reporter}`, options).stdout;
  expect(report('github')).toContain('file=app/l/de.json,');
  expect(report('sarif')).toContain('"uri":"app/l/de.json"');
  expect(report('json')).toContain('"file":"l/de.json"');
});

function sarifOf(diagnostics) {
  const remarks = [];
  const place = {
    message: 'Mend it.',
    file: 'de.json',
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 1,
  };
  const report = toReport({ diagnostics: diagnostics.map((found) => ({ ...place, ...found })) });
  const text = [...sarif(report, { version: '1', remark: (said) => remarks.push(said) })].join('');
  return { ...JSON.parse(text).runs[0], remarks };
}

test('a SARIF rule has its description and help', () => {
  const { tool, remarks } = sarifOf([
    { rule: 'unknown-variable', severity: 'error' },
    { rule: 'lost-placeholder', severity: 'error' },
  ]);
  expect(tool.driver.rules).toMatchObject([
    {
      shortDescription: { text: 'Lost placeholder' },
      help: { text: expect.stringContaining('Mend it.') },
    },
    {
      shortDescription: { text: 'A translation uses a variable that its source does not have' },
      fullDescription: { text: expect.stringContaining('The app passes') },
      help: { markdown: expect.stringContaining('es: Abrir {$carpeta}') },
    },
  ]);
  expect(remarks).toEqual([]);
});

test('SARIF keeps the gravest 25,000 results, and says what it left out', () => {
  const { results, invocations, remarks } = sarifOf([
    { rule: 'empty-variant', severity: 'info' },
    ...Array.from({ length: 25_000 }, () => ({ rule: 'missing-message', severity: 'warning' })),
    { rule: 'dropped-variable', severity: 'warning' },
    { rule: 'syntax-error', severity: 'error' },
  ]);
  expect(results).toHaveLength(25_000);
  expect(results.slice(0, 2).map(({ ruleId }) => ruleId)).toEqual([
    'syntax-error',
    'dropped-variable',
  ]);
  expect(remarks).toEqual([
    expect.stringContaining('3 findings: 2 missing-message, 1 empty-variant'),
  ]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe(remarks[0]);
});

/** The lines that GitHub's runner would take for commands. */
function obeyed(log) {
  let resume;
  return log.split(/\r\n?|\n/).filter((line) => {
    if (resume) {
      if (line === resume) resume = undefined;
      return false;
    }
    const token = /^::stop-commands::(.+)/.exec(line)?.[1];
    if (token) resume = `::${token}::`;
    return !token && /^\s*::|##\[/.test(line);
  });
}

test('under GitHub Actions, no text of a report or a diff is taken for a command', () => {
  const { run } = workspace({
    'l/en.yml': 'a: |\n  Hello {name}\n  ::error::made up\n"##[error]b": "{oops"\n',
  });
  const diff = 'convert l --from icu1 --to mf2 --dialect formatjs --dry-run';
  for (const command of ['lint l', diff, 'lint l --reporter json', 'lint l --reporter junit']) {
    expect(obeyed(run(command, { env: { GITHUB_ACTIONS: '' } }).stdout)).not.toEqual([]);
    expect(obeyed(`${run(command, ACTIONS).stdout}::error::later`)).toEqual(['::error::later']);
  }
});

test('a report without such text is left as it is, and JSON keeps its meaning', () => {
  expect([...withoutCommands(['a::b\n'], 'pretty')]).toEqual(['a::b\n']);
  expect(JSON.parse([...withoutCommands(['"##[a]"'], 'json')].join(''))).toBe('##[a]');
});
