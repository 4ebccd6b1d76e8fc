import type { Key, SelectMessage } from '../engine/model.js';
import { keysIdentity, keyText } from '../engine/names.js';
import { parseTree } from '../engine/parse/message.js';
import { printKeys } from '../engine/print.js';
import { needOf, planVariants } from '../exchange/variants.js';
import { applySplices, insertion } from '../formats/splice.js';
import { validModel } from '../formats/xliff/assemble.js';

/** The keys of the variants that a language needs of a selection, without those that `*` may serve. */
export function neededRows(message: SelectMessage, locale: string, limit: number): Key[][] {
  const { rows = [], selectors = [] } = planVariants(message, undefined, locale, limit) ?? {};
  const isNeeded = (key: Key, column: number) =>
    (needOf(key, selectors[column], locale) ?? 'everyday') === 'everyday';
  return rows.filter((keys) => keys.every(isNeeded));
}

/**
 * Adds each plural form that a message lacks, as a copy of the variant that its numbers get now,
 * and right before that. So the message prints what it did until the copies are reworded.
 */
export function withPluralForms(text: string, locale: string, limit: number) {
  const message = validModel(text);
  const { tree } = parseTree(text);
  if (message?.type !== 'select' || tree.type !== 'select') return undefined;

  const present = new Set(message.variants.map(({ keys }) => keysIdentity(keys)));
  const lacking = neededRows(message, locale, limit).filter(
    (keys) => !present.has(keysIdentity(keys)),
  );
  const splices = lacking.flatMap((keys) => {
    const variant = tree.variants[servingRow(message, keys)];
    if (!variant) return [];
    const gap = text.slice(text.slice(0, variant.start).trimEnd().length, variant.start);
    const pattern = text.slice(variant.value.start, variant.value.end);
    return insertion(variant.start, `${printKeys(keys)} ${pattern}${gap || ' '}`);
  });
  if (splices.length === 0) return undefined;
  return { value: applySplices(text, splices), added: lacking.map(printKeys) };
}

/** As in the spec's selection, a key beats `*`, and an earlier column a later one. */
function servingRow({ variants }: SelectMessage, wanted: Key[]): number {
  const ranks = variants.map(({ keys }) =>
    keys.every((key, column) => key.type === '*' || keyText(key) === keyText(wanted[column]))
      ? keys.map((key) => (key.type === '*' ? '0' : '1')).join('')
      : '',
  );
  return ranks.indexOf(ranks.toSorted().at(-1) ?? '');
}
