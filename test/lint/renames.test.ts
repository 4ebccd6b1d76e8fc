import { expect, test } from 'vitest';
import { lintFile } from '../../src/lint/file.js';
import { projectSettings } from '../../src/lint/overrides.js';
import { findRenames } from '../../src/lint/renames.js';
import { survey } from '../support/survey.js';
import { workspace } from '../support/workspace.js';

const renamed = (extra, ...missing) =>
  findRenames(
    [extra],
    missing.map((key) => ({ key })),
  ).get(extra)?.key;

test.for([
  ['cart.total', 'cart.totals'],
  ['cart.sub_total', 'cart.subTotal'],
  ['carts.title', 'cart.title'],
  ['old.place.checkoutButton', 'shop.checkoutButton'],
  ['Save the flie.', 'Save the file.'],
])('%s was probably renamed to %s', ([extra, missing]) => {
  expect(renamed(extra, 'cart.empty', missing, 'menu.title')).toBe(missing);
});

test.for([
  ['tour.step2', 'tour.step3'],
  ['cart.title', 'menu.title'],
  ['mode.enable', 'mode.disable'],
  ['a', 'b'],
])('%s is not %s', ([extra, missing]) => expect(renamed(extra, missing)).toBeUndefined());

test('the finding names the key, advises no deletion, and offers the rename', async () => {
  const { root } = workspace({
    'locales/en.json': { cart: { totals: 'Totals', title: 'Cart' } },
    'locales/de.json': { cart: { total: 'Summe', title: 'Korb', titles: 'Körbe' } },
  });
  const { workspace: project, sets } = await survey({ paths: [], cwd: root });
  const open = await project.open(sets[0].files.find(({ locale }) => locale === 'de'));
  const settings = await projectSettings(project.config, {});
  const { diagnostics, repairs } = await lintFile(open, sets[0], project, settings);
  const [total, titles] = diagnostics.filter(({ rule }) => rule === 'extra-message');
  expect(total.message).toContain('`cart.totals`');
  expect([total, titles].map(({ message }) => /delete/i.test(message))).toEqual([false, true]);

  const { bytes } = open.catalog.edit(repairs.map(({ change }) => change()));
  expect(JSON.parse(new TextDecoder().decode(bytes)).cart.totals).toBe('Summe');
});
