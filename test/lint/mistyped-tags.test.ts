import { expect, test } from 'vitest';
import { applySplices } from '../../src/formats/splice.js';
import { lintWithRepairs } from '../../src/lint/message.js';
import { expectOnly, lint } from './support.js';

const options = { locale: 'de', source: 'Ask {#tag1}{$name}{/tag1} now' };

test.for([
  ['Frag <1>{$name}<1> jetzt', 15, '`<1>` opens again where it should close'],
  ['Frag {$name}</1> jetzt', 12, '`</1>` closes nothing'],
  ['Frag <1{$name}</1> jetzt', 5, '`<1` lacks its `>`'],
  ['Frag <1>{$name}</ 1> jetzt', 15, '`</ 1>` has a stray space'],
  ['Frag <1>{$name} jetzt', 5, '`<1>` is never closed'],
  ['Frag <1>{$name}</1> jetzt', 5, '`<1>` is no markup in MF2'],
])('%s is reported at %i', ([text, at, cause]) => {
  expect(lint(text, options)).toMatchObject([
    {
      rule: 'markup-mismatch',
      severity: 'warning',
      start: at,
      message: `${cause}, so readers see it as text. Write \`{#tag1}…{/tag1}\`, as the source message does.`,
    },
  ]);
});

test.for(['Frag {$name} in <1 Minute', 'Frag <12>{$name}'])('%s has lost its tag', (text) => {
  expect(expectOnly('markup-mismatch', text, text, options)).toContain('is lost');
});

test('a pair of tags can be rewritten', () => {
  const text = 'Frag <1>{$name}<1> jetzt';
  const source = { text: options.source, locale: 'en' };
  const [{ suggestion }] = lintWithRepairs(text, { locale: 'de', source });
  expect(applySplices(text, suggestion.edits)).toBe('Frag {#tag1}{$name}{/tag1} jetzt');
});

test.for([
  ['{#il}Tea{/il}', '{#li}Tee{/li}', 'info'],
  ['{#li}Tea{/li}', '{#il}Tee{/il}', 'warning'],
  ['Tea{#tag0 /}now', 'Tee{#tag1 /}jetzt', 'info'],
  ['{#tag0}Tea{/tag0}', '{#tag1}Tee{/tag1}', 'warning'],
  ['Press {#b}Save{/b} now.', 'Jetzt „Speichern“ drücken.', 'info'],
  ['Go on. It is {#b}free{/b}.', 'Mach weiter.', 'info'],
  ['Go on. It is {#b}free{/b}.', 'Mach weiter. Es ist gratis.', 'warning'],
  ['Run {#code}it{/code} on May 3', 'Am 3. Mai z. B. ausführen', 'warning'],
  ['It ends in 2025. Click {#b}Save{/b}.', 'Es läuft 2025 ab. Klick Speichern.', 'warning'],
  ['Do {#b}not{/b} delete {$name}', '„{$name}“ nicht löschen', 'warning'],
  ['Delete {#b}{$name}{/b}', '„{$name}“ löschen', 'info'],
  ['Tea{#tag0 /}now', 'Tee {#tag1}jetzt{/tag1}', 'warning'],
  ['Go on. It is {#link}free{/link}.', 'Mach weiter.', 'warning'],
])('the markup of %s in %s', ([source, text, severity]) => {
  expect(lint(text, { locale: 'de', source })).toMatchObject([
    { rule: 'markup-mismatch', severity },
  ]);
});

test('of several tags of a name, the broken one is pointed at', () => {
  const text = '<b>Tee</b> und <b>Kuchen';
  const found = lint(text, { locale: 'de', source: '{#b}Tea{/b} and {#b}cake{/b}' });
  expect(found).toMatchObject([{ rule: 'leftover-tag', start: text.lastIndexOf('<b>') }]);
});
