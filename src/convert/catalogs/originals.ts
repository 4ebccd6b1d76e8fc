import { describeSelectors } from '../../engine/selectors.js';
import { toModel } from '../../engine/to-model.js';
import { parseAndValidate } from '../../engine/validate.js';
import type { Entry } from '../../formats/types.js';
import type { Dialect } from '../../icu1/dialects.js';
import { countOf } from '../source-text.js';
import type { Context } from '../types.js';

/** The entries of the source locale that a translation depends on, by id, if there are any. */
export type Originals = ReadonlyMap<string, Entry> | undefined;

const LIKE_A_NEW_NAME = /[{<]\s*(?:arg|tag)/;
/** In either language, since the source may be converted before its translations. */
const TAKES_ARGUMENTS = /\{\s*(?:\$arg)?\d/;
const PLURAL = /\{\s*(\w+)\s*,\s*plural\b/g;

/** The source's entries that bear on their translations: by their metadata, names or arguments. */
export function originalsIn(entries: readonly Entry[], dialects: readonly Dialect[]): Originals {
  const argumentsMatter = dialects.some(({ plainWithoutArguments }) => plainWithoutArguments);
  const bearing = entries.filter(
    ({ placeholders, value }) =>
      placeholders ??
      (LIKE_A_NEW_NAME.test(value) || (argumentsMatter && TAKES_ARGUMENTS.test(value))),
  );
  return bearing.length > 0 ? new Map(bearing.map((entry) => [entry.id, entry])) : undefined;
}

/** The file's context, unless the entry's source or its container has a say in how it is read. */
export function readingContext(
  entry: Entry,
  { context, originals }: { context: Context; originals: Originals },
): Context {
  const dialect = dialectFor(entry, context.dialect, originals);
  const count = dialect.count === 'never' ? undefined : countOf(entry);
  return dialect === context.dialect && count === undefined
    ? context
    : { ...context, dialect, count };
}

/** The caller passes what the source needs, so Spring may parse a translation whatever it shows. */
export function dialectFor(entry: Entry, dialect: Dialect, originals: Originals): Dialect {
  if (!dialect.plainWithoutArguments) return dialect;
  const original = originals?.get(entry.id)?.value ?? entry.source ?? '';
  return TAKES_ARGUMENTS.test(original) ? { ...dialect, plainWithoutArguments: false } : dialect;
}

/** A translation's own ARB metadata comes first, then that of the template. */
export function placeholdersOf(entry: Entry, original: Entry | undefined): Context['placeholders'] {
  if (!entry.placeholders && !original?.placeholders) return undefined;
  const placeholders = new Map([...(original?.placeholders ?? []), ...(entry.placeholders ?? [])]);
  // gen-l10n takes a count without a type for a `num`, and its format then applies in every locale.
  for (const [name, info] of placeholders) {
    if (info.type !== undefined || info.format === undefined) continue;
    const isCount = [entry, original].some((each) => each && countsIn(each.value).includes(name));
    if (isCount) placeholders.set(name, { ...info, type: 'num' });
  }
  return placeholders;
}

/** The arguments that a message, in either language, has plural forms for. */
function countsIn(source: string): (string | undefined)[] {
  const { tree, errors } = parseAndValidate(source);
  const message = errors.length === 0 ? toModel(tree) : undefined;
  if (message?.type !== 'select') return [...source.matchAll(PLURAL)].map(([, name]) => name);
  return describeSelectors(message).flatMap(({ kind, input }) => (kind === 'string' ? [] : input));
}
