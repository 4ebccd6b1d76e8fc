import { describe, expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { expectOnly, lint, plural, severities } from './support.js';

/** Rows are a locale, a source and a translation. A warning also has where it points, if anywhere. */
function examples(rule, { warns, notes = [], passes }, rules = {}) {
  test.for(warns)('warns of %s: %j as %j', ([locale, source, text, at = text]) => {
    expectOnly(rule, text, at, { locale, source, rules });
    expect(severities(text, { locale, source, rules })).toEqual(['warning']);
  });
  test.for(notes)('notes %s: %j as %j', ([locale, source, text]) => {
    expect(lint(text, { locale, source, rules })).toMatchObject([{ rule, severity: 'info' }]);
  });
  test.for(passes)('passes %s: %j as %j', ([locale, source, text]) => {
    expect(lint(text, { locale, source, rules })).toEqual([]);
  });
}

const both = (one, other) => plural(`one {{${one}}} * {{${other}}}`);

describe('whitespace-mismatch', () => {
  examples('whitespace-mismatch', {
    warns: [
      ['de', 'Sorted by ', 'Sortiert nach', 'h'],
      ['de', 'Sent with ', 'Gesendet mit 🙂', '🙂'],
      ['de', ' and more', 'und mehr', 'u'],
      ['fa', ' and ', ' و', 'و'],
      ['ja', 'It failed at\n', '失敗：', '：'],
      [
        'de',
        both('{$n} file by ', '{$n} files by '),
        both('{$n} Datei von ', '{$n} Dateien aus'),
        's',
      ],
    ],
    notes: [
      ['de', 'It is saved. ', 'Gespeichert.'],
      ['de', 'It is saved.\n', 'Gespeichert.'],
      ['de', 'Total: ', 'Summe:'],
      ['de', 'It failed:\n', 'Fehler:'],
      ['de', 'Plan A ', 'Tarif A'],
      ['de', ' (draft)', '(Entwurf)'],
      ['de', ' copy', 'Kopie'],
      ['ko', ' and more', '및 기타'],
      ['de', 'Sorted by ', 'Sortierung:'],
      ['ru', ' on these rights.', 'Однако это так.'],
    ],
    passes: [
      ['zh-TW', 'Sorted by ', '排序'],
      ['jp', 'Sorted by ', 'ならべる'],
      ['th', ' and more', 'และอื่นๆ'],
      ['ar', ' and ', ' و'],
      ['he', 'Sent to ', 'נשלח ל'],
      ['fr', 'Open the ', 'Ouvrir l’'],
      ['fr', 'Total: ', 'Total\u00A0:\u00A0'],
      ['tr', 'Written by ', ' tarafından yazıldı'],
      ['de', ' which is new', ', das neu ist'],
      ['de', 'Sorted', 'Sortiert '],
      ['en-x-pseudo', 'Sorted by ', '[Šöŕţéð ƀý ~~]'],
      ['en-US-pseudo', 'Sorted by ', '[Šöŕţéð ƀý ~~]'],
      ['en-XA', 'Sorted by ', '[Šöŕţéð ƀý ~~]'],
    ],
  });

  test('leaves the last line break of a YAML block alone, and that of a PO text to plural-forms', () => {
    const { diagnostics } = workspace({
      'a/en.yml': 'a: |\n  It failed:\n',
      'a/de.yml': 'a: "Fehler:"\n',
      'b/de.po': 'msgid "It failed:\\n"\nmsgstr "Fehler:"\n',
    }).report('lint a b');
    expect(diagnostics.map(({ rule }) => rule)).toEqual(['plural-forms']);
  });
});

describe('link-mismatch', () => {
  const HELP = 'See https://example.org/en/help.';
  examples('link-mismatch', {
    warns: [
      ['de', HELP, 'Siehe die Hilfe.'],
      ['de', HELP, 'Siehe https: //example.org/en/help.', 'https: //example.org/en/help'],
      ['de', 'https://a.org or https://b.org', 'Nur https://b.org'],
      ['de', 'https://a.org or https://b.org', 'Nirgends'],
      ['de', '{#a href=|https://a.org|}Help{/a}', '{#a}Hilfe{/a}'],
      ['de', both(HELP, HELP), both('Hilfe', HELP), 'one'],
    ],
    notes: [
      ['de', 'Such as www.example.org', 'Etwa eine Domain'],
      ['de', 'Use a host, e.g. https://pics.test/', 'Nimm etwa Pics'],
    ],
    passes: [
      ['de', HELP, 'Siehe https://example.org/de/hilfe.'],
      ['de', HELP, 'Siehe https://beispiel.de.'],
      ['de', HELP, 'Siehe example.org/en/help'],
      ['ja', HELP, 'https://example.org/en/helpをご覧ください。'],
      ['zh', HELP, '请看https://example.org/en/help。'],
      ['de', 'It starts with https://', 'Es beginnt mit HTTPS'],
      ['de', both('Help', HELP), both('Hilfe', HELP)],
      ['ru', HELP, 'См. https://пример.рф'],
      ['de', 'https://a.org or https://b.org', 'a.org oder https://c.de'],
    ],
  });

  const [SHOP, WIKI] = ['https://shop.test/terms', 'https://en.wiki.test/Bread'];
  test.each([
    ['https://de.wiki.test/Brot', `links to \`${SHOP}\`, and this translation does not.`],
    ['https://shop.test/de/agb', `links to \`${WIKI}\`, and this translation does not.`],
    [`[${SHOP}](${SHOP})`, `links to \`${WIKI}\`, and this translation does not.`],
    ['https://laden.de', `\`${SHOP}\`, \`${WIKI}\`, and this translation has only 1 in`],
  ])('names the lost address, and not the one that %s replaces', (text, words) => {
    const options = { locale: 'de', source: `${SHOP} and ${WIKI}` };
    expect(expectOnly('link-mismatch', text, text, options)).toContain(words);
  });

  test('does not take a piece of a torn address for another one', () => {
    const found = lint('https://shop.test/ terms', { locale: 'de', source: `${SHOP} ${WIKI}` });
    expect(found.map(({ message }) => message).join()).toContain(`links to \`${WIKI}\``);
  });
});

describe('html-mismatch', () => {
  const SAVE = 'Press <b>Save</b>';
  const LINK = '<a href="https://a.org">Help</a>';
  examples('html-mismatch', {
    warns: [
      ['de', SAVE, 'Speichern'],
      ['de', SAVE, '<b>Speichern', '<b>'],
      ['de', SAVE, 'Speichern</b>', '</b>'],
      ['de', SAVE, '<b>Speichern</ b>', '</ b>'],
      ['de', '<0>Help</0> <1>me</1>', 'Hilf mir'],
      ['de', '<ol><li>Go</li></ol> Done', '<ol><li>Los</li> Fertig', '<ol>'],
      ['de', LINK, 'Hilfe'],
      ['de', LINK, '<a href=„https://a.org“>Hilfe</a>', '<a href=„https://a.org“>'],
      ['de', LINK, '<a href="https://a.org>Hilfe</a>', '<a href="https://a.org>'],
      ['de', both(SAVE, SAVE), both('<b>Eins', '<b>Viele'), '<b>'],
    ],
    notes: [
      ['de', 'One<br>two', 'Eins zwei'],
      ['de', '<p>One</p>', '<p>Eins</ p>'],
      ['ja', 'Read <em>this</em>', 'これを読む'],
      ['fr', SAVE, 'Appuyez sur « Enregistrer »'],
      ['de', 'Steps: <ol><li>Go</li></ol>', 'Schritte: <ol><li>Los</li>'],
    ],
    passes: [
      ['de', '<none>', '<keine>'],
      ['de', 'Type <address> if a < b', 'Gib <Adresse> ein'],
      ['de', 'Put it in <head>...</head>', 'In den Kopf damit'],
      ['de', SAVE, '<STRONG>Speichern</STRONG> <strong>jetzt</strong>'],
      ['de', '<p>One</p><br/>', '<p>Eins<br>'],
      ['de', 'Ends here</b>', 'Endet hier</b>'],
    ],
  });
});

describe('suspicious-character', () => {
  examples('suspicious-character', {
    warns: [
      ['de', 'Size', 'GrÃ¶ÃŸe', 'Ã¶ÃŸ'],
      ['fr', undefined, 'Câ€™est ça', 'â€™'],
      ['ru', 'Yes', 'Ð”Ð°', 'Ð”Ð°'],
      ['pl', 'Error', 'BÅ‚Ä…d', 'Å‚Ä…'],
      ['ja', 'Day', 'æ—¥'],
      ['de', 'Size', 'Gr\uFFFD\uFFFDe', '\uFFFD\uFFFD'],
      ['ru', 'New file', '????? ????'],
      ['ko', 'No', '\b아니요', '\b'],
    ],
    notes: [['de', 'Yes', '\uFEFFJa']],
    passes: [
      ['pt', 'NO', 'NÃO'],
      ['pt', 'Sister', '«IRMÃ» AMANHÃ…'],
      ['fi', 'YES', 'KYLLÄ…'],
      ['cs', 'Great', 'Úžasné'],
      ['fr', 'Done', '«\u00A0Terminé\u00A0»'],
      ['de', 'Greeting', 'Gruß…'],
      ['fa', 'I want', 'می\u200Cخواهم'],
      ['km', 'Hello', 'សួស្តី\u200Bអ្នក'],
      ['de', 'Shows \uFFFD', 'Zeigt \uFFFD'],
      ['de', 'What', 'Was???'],
    ],
  });
});

describe('untranslated-copy', () => {
  const SAVED = 'Your changes are saved.';
  const same = (locale, text) => [locale, text, text];
  examples(
    'untranslated-copy',
    {
      warns: [
        same('de', SAVED),
        same('de', 'Sent to {$name} by mail'),
        ['de', both(SAVED, 'All {$n} are saved.'), both(SAVED, '{$n} sind gesichert.'), 'one'],
      ],
      passes: [
        same('en-GB', SAVED),
        same('de', 'OK'),
        same('de', 'Creative Commons Attribution License'),
        same('de', 'npm install --save-dev mf2'),
        same('de', '{$a} / {$b} - {$c} ({$d})'),
        same('de', 'Lorem ipsum dolor sit amet.'),
      ],
    },
    { 'untranslated-copy': 'warn' },
  );

  test('is off until it is asked for', () => {
    expect(lint(SAVED, { locale: 'de', source: SAVED })).toEqual([]);
  });
});

test.each([
  ['<html><small>Not saved</small></html>', '<html><small>Nicht gespeichert', 'info'],
  ['<small>Not</small> saved', '<small>Nicht gespeichert', 'warning'],
  ['Use <code>*</code> here', 'Hier „*“ verwenden', 'info'],
  ['Use <code>*</code> here', 'Hier * verwenden', 'warning'],
  ['Edit it. Please <b>back up</b>!', 'Bearbeiten Sie es.', 'info'],
  ['Edit it. Please <b>back up</b>!', 'Bearbeiten. Bitte sichern!', 'warning'],
  ['Edit it. See <a href="/h">help</a>.', 'Bearbeiten Sie es.', 'warning'],
  ['Blog <b>{$name}</b>', 'Blog <span>{$name}</span>', 'info'],
  ['<html>Warning: <em>{$what}</em></html>', '<html>Warnung: <em>{$what}', 'info'],
  ['<html><body>Saved</body></html>', 'Gespeichert', 'info'],
  ['<div>Not saved</div>', '<div>Nicht gespeichert</ div>', 'info'],
  ['<b>Not saved</b>', '<b>Nicht gespeichert', 'warning'],
  ['<0>Not saved</0>', '<0>Nicht gespeichert', 'warning'],
])('a tag that is lost from %j', (source, text, severity) => {
  expect(lint(text, { locale: 'de', source })).toMatchObject([{ rule: 'html-mismatch', severity }]);
});

test('a garble names its control characters', () => {
  expect(lint('AÃ\u009FerÃ\u009F', { locale: 'de' })[0].message).toContain('`Ã<U+009F>` is `ß`');
});

test.for([
  ['[!!Sórtéd bý!!]', ['unchecked-catalog']],
  ['[b]Sortiert[/b]', Array(5).fill('whitespace-mismatch')],
])('a file whose texts are all like %s has %j', ([text, rules]) => {
  const five = (value) => Object.fromEntries([...'abcde'].map((key) => [key, value]));
  const { diagnostics } = workspace({
    'l/en.json': five('Sorted by '),
    'l/da.json': five(text),
  }).report('lint l');
  expect(diagnostics.map(({ rule }) => rule)).toEqual(rules);
});
