import { describe, expect, it } from 'vitest';
import { workspace } from '../support/workspace.js';

/** Each has `{who}` once, after an escape, an emoji and a line that continues. */
const FILES = {
  'en.json': '\uFEFF{\r\n  "a": "caf\\u00E9 \\/ 😀 {who}"\r\n}',
  'en.arb': '{"@@locale": "en", "a": "\\n😀 {who}", "@a": {}}',
  'en.yaml': '# note\na: >-\n  one\n\n  😀 {who}\n  two\n',
  'en.yml': 'a: "caf\\xE9\\\r\n  😀 {who}"\r\n',
  'en.properties': 'a = caf\\u00e9 \\\n    😀 {who}\\!\n',
  'en.po': 'msgid "a"\nmsgstr ""\n"\\"one\\" "\n"😀 {who}"\n',
};

describe.each(Object.entries(FILES))('%s', (name, text) => {
  it('gets a finding at the exact place, then one new character, then no more', () => {
    const { read, report } = workspace({ [name]: text });
    const lines = text.replace('\uFEFF', '').split('\n');
    const index = lines.findIndex((line) => line.includes('{who}'));
    expect(report(['lint', name]).diagnostics).toMatchObject([
      { rule: 'icu1-leftover', line: index + 1, column: lines[index].indexOf('{who}') + 1 },
    ]);

    for (let run = 0; run < 2; run++) {
      expect(report(`convert ${name} --from icu1 --to mf2 --write`).status).toBe(0);
      expect(read(name)).toBe(text.replace('{who}', '{$who}'));
    }
  });
});

it('refuses deep files under a 512 MB heap, and still reads the others', () => {
  const { report } = workspace({
    'locales/de.json': `${'{"a":'.repeat(20_000)}"x"${'}'.repeat(20_000)}`,
    'locales/fr.yml': `a: ${'['.repeat(5000)}${']'.repeat(5000)}`,
    'locales/en.yml': Array.from({ length: 50_000 }, (_, n) => `key${n}: Text ${n}`).join('\n'),
  });
  expect(
    report('lint locales', { env: { NODE_OPTIONS: '--max-old-space-size=512' } }),
  ).toMatchObject({
    status: 1,
    summary: { messages: 50_000 },
    diagnostics: [{ rule: 'limit-exceeded' }, { rule: 'limit-exceeded' }],
  });
});
