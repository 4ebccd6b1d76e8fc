import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';

const SOURCE = { help: 'See <b>help</b>', hi: 'Hi {name}', site: 'See https://a.example/x' };
const translation = (site = SOURCE.site) => ({
  help: 'Siehe {#b}Hilfe{/b}',
  hi: 'Hallo {$name}',
  site,
});
const FILES = {
  'lang/en.json': SOURCE,
  'lang/de.json': translation(),
  'lang/fr.json': translation(),
};
const TRANSLATIONS = 'lint lang/de.json lang/fr.json';

const found = (files, command) =>
  workspace(files)
    .report(command)
    .diagnostics.map(({ file, rule }) => `${file} ${rule}`);

test('a source outside the run that is still ICU1 gets the one finding', () => {
  const { diagnostics } = workspace(FILES).report(TRANSLATIONS);
  expect(diagnostics).toMatchObject([
    { file: 'lang/en.json', key: 'hi', rule: 'unchecked-catalog', severity: 'warning' },
  ]);
  expect(diagnostics[0].message).toContain('mf2 convert lang/en.json --from icu1 --to mf2 --write');
  expect(found(FILES, `${TRANSLATIONS} --rule unchecked-catalog=off`)).toEqual([]);
});

test('in the run, its own errors say it', () => {
  expect(found(FILES, 'lint')).toEqual(['lang/en.json icu1-leftover']);
});

test('its plain messages are still compared', () => {
  const files = { ...FILES, 'lang/de.json': translation('Siehe dort') };
  expect(found(files, TRANSLATIONS)).toContain('lang/de.json link-mismatch');
});

test('a source in MF2 with one leftover is still compared', () => {
  const files = { ...FILES, 'lang/en.json': { ...SOURCE, site: 'Bye {$name}' } };
  expect(found(files, TRANSLATIONS)).toContain('lang/de.json markup-mismatch');
});

test('a set that is ICU1 throughout has no source that is behind', () => {
  const files = { 'lang/en.json': SOURCE, 'lang/de.json': { ...SOURCE, hi: 'Hallo {name}' } };
  expect(found(files, 'lint lang/de.json')).toEqual(['lang/de.json icu1-leftover']);
});
