import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintProject } from '../../src/lint/run.js';
import { openWorkspace } from '../../src/project/workspace.js';
import { visible } from '../../src/report/text.js';
import { workspace } from '../support/workspace.js';
import { editor } from './client.js';
import { PROJECTS } from './containers.js';

const SIGNS = [...'{}$|\\"\':#<&*😀éx \n', '{{', '}}', '\r\n', '', ''];
const PHRASES = [
  '{$name}',
  '{$other}',
  '{name}',
  '{#b}',
  '{1 :nmber}',
  '{1 :number a=b}',
  ' ',
  'Ã¤',
];
const STEPS = 120;
const SEVERITIES = [undefined, 'error', 'warning', 'info'];
const FEATURES = ['completion', 'hover', 'definition', 'codeAction', 'semanticTokens/full'];

const steps = (seed) =>
  fc.sample(
    fc.record({
      isSource: fc.nat(3).map((number) => number === 0),
      near: fc.constantFrom(/^/, /[{}]/, /^.\}/, /^.\}/),
      place: fc.noBias(fc.nat(9999)),
      length: fc.constantFrom(0, 0, 0, 1, 2, 9),
      text: fc.oneof(fc.constantFrom(...SIGNS), fc.constantFrom(...PHRASES)),
    }),
    { seed, numRuns: STEPS, unbiased: true },
  );

/** Anywhere, near a brace or right after one. As in an editor, no CRLF or surrogate pair is parted. */
function spanFor(text, { near, place, length }) {
  const all = [...text.matchAll(/\r\n|[^]|$/gu)].map(({ index }) => index);
  const fitting = all.filter((offset) =>
    near.test(text.slice(Math.max(0, offset - 2), offset + 3)),
  );
  const starts = fitting.length > 0 ? fitting : all;
  const start = starts[place % starts.length];
  return [start, all[all.indexOf(start) + length] ?? text.length];
}

const sorted = (findings) => findings.map((finding) => finding.join(' ')).sort();

test.each(PROJECTS.map((project, seed) => ({ ...project, seed })))(
  'after each random edit in $container, the findings are those of `mf2 lint`',
  async ({ files, source, translation, seed }) => {
    const config = { 'mf2.config.json': { catalogs: translation.replace(/de(?=\.)/, '{locale}') } };
    const client = await editor({ ...files, ...config });
    // The editor's folder keeps the first text, so all that the server sees is unsaved.
    const saved = workspace({ ...files, ...config });
    await client.open(source);
    await client.open(translation);
    const rules = new Set();

    for (const [index, step] of steps(seed).entries()) {
      const name = step.isSource ? source : translation;
      // A file that stayed broken would show nothing more.
      if (index % 4 === 3) await client.splice(name, 0, client.text(name).length, files[name]);
      const [start, end] = spanFor(client.text(name), step);
      await client.splice(name, start, end, step.text);
      saved.write(name, client.text(name));
      const before = client.text(name).slice(0, start + step.text.length);
      await client.ask(FEATURES[index % FEATURES.length], name, `${before}‸`);
      // An edit that changes nothing has the translation checked without the pause.
      if (step.isSource) await client.splice(translation, 0, 0, '');

      const survey = await (await openWorkspace({ cwd: saved.root })).survey();
      const { outcome } = await lintProject(survey, {});
      for (const file of new Set([name, translation])) {
        const expected = outcome.diagnostics.filter((finding) => finding.file === file);
        const shown = await client.diagnostics(file);
        for (const { code } of shown) rules.add(code);
        expectSame(shown, expected, outcome.unconverted.includes(file), client.text(file));
      }
    }
    expect(rules.size).toBeGreaterThan(4);
    expect(client.shown).toEqual([]);
  },
);

function expectSame(shown, expected, isIcu1, text) {
  if (shown[0]?.message.includes('still in ICU')) {
    expect(isIcu1, text).toBe(true);
    return;
  }
  const missing = expected.filter(({ rule }) => rule === 'missing-message');
  const counts = shown.filter(({ code }) => code === 'missing-message');
  expect(counts.map(({ message }) => parseInt(message))).toEqual(
    missing[0] ? [missing.length] : [],
  );

  const ofServer = shown
    .filter((finding) => !counts.includes(finding))
    .map(({ code, severity, range: { start, end }, message }) => {
      const places = [start.line, start.character, end.line, end.character];
      return [code, SEVERITIES[severity], places.map((number) => number + 1), message];
    });
  const ofLint = expected
    .filter((finding) => !missing.includes(finding))
    .map(({ rule, severity, line, column, endLine, endColumn, message }) => [
      rule,
      severity,
      [line, column, endLine, endColumn],
      visible(message),
    ]);
  expect(sorted(ofServer), text).toEqual(sorted(ofLint));
}
