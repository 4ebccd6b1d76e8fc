import { expect } from 'vitest';
import { readCatalog } from '../../src/formats/catalog.js';
import { createCatalog } from '../../src/formats/create.js';

export const read = (name, content, locale?) =>
  readCatalog(Buffer.from(content), name, { maxDepth: 100, locale });

export const pairs = (catalog) => catalog.entries.map(({ key, value }) => [key, value]);

export const valuesOf = async (name, content, locale?) =>
  Object.fromEntries(pairs(await read(name, content, locale)));

export const entryOf = (catalog, key) => catalog.entries.find((entry) => entry.key === key);

/** The text after changes that must all be accepted. */
export function edited(catalog, changes) {
  const { bytes, refused } = catalog.edit(changes);
  expect(
    refused.map(
      ({ change, reason }) => `${change.type} ${(change.entry ?? change.like).key}: ${reason}`,
    ),
  ).toEqual([]);
  return Buffer.from(bytes).toString();
}

/** Gives every entry the value that `change` makes of its old one. */
export const replacements = (catalog, change) =>
  catalog.entries
    .map((entry) => ({ type: 'replace', entry, value: change(entry.value, entry.key) }))
    .filter(({ entry, value }) => value !== entry.value);

export async function replaced(name, content, change) {
  const catalog = await read(name, content);
  return edited(catalog, replacements(catalog, change));
}

export const addDollars = (value) => value.replaceAll(/\{(?=\w)/g, '{$');

export async function removed(name, content, ...keys) {
  const catalog = await read(name, content);
  return edited(
    catalog,
    keys.map((key) => ({ type: 'remove', entry: entryOf(catalog, key) })),
  );
}

/** Adds what `source` has and `content` lacks, with the source's values in upper case. */
export async function completed(name, content, source, locale?) {
  const [catalog, from] = [await read(name, content, locale), await read(name, source, 'en')];
  const ids = new Set(catalog.entries.map(({ id }) => id));
  const missing = from.entries.filter(({ id }) => !ids.has(id));
  return edited(
    catalog,
    missing.map((like) => ({ type: 'add', like, from, value: like.value.toUpperCase() })),
  );
}

/** Makes the file `target` from all of another. */
export async function created(target, name, content, locale = 'de') {
  const from = await read(name, content, 'en');
  const messages = from.entries.map((like) => ({ like, value: like.value }));
  const result = await createCatalog(target, { from, messages, locale, sourceLocale: 'en' });
  return { ...result, text: Buffer.from(result.bytes).toString() };
}

/** The file's text at the place of `part` in the first entry's value. */
export async function savedAs(name, content, part) {
  const catalog = await read(name, content);
  const [entry] = catalog.entries;
  const start = entry.value.indexOf(part);
  const span = catalog.locate(entry, { start, end: start + part.length });
  return catalog.text.slice(span.start, span.end);
}

/** Each problem as its rule and the text that it points at. */
export async function problemsOf(name, content) {
  const { problems, text } = await read(name, content);
  return problems.map(({ rule, start, end }) => [rule, text.slice(start, end)]);
}

export const xliff1 = (units, target = 'de', original = 'app') =>
  `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file source-language="en" target-language="${target}" datatype="plaintext" original="${original}"><body>${units}</body></file></xliff>`;

export const xliff2 = (units, target = 'de') =>
  `<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="${target}"><file id="f">${units}</file></xliff>`;
