import { type Annotation, annotationOf, declaredAnnotations } from './annotations.js';
import { isNumberLiteral, plainDigits } from './functions/decimal.js';
import { DEFAULT_FUNCTIONS } from './functions/table.js';
import type { SelectMessage } from './model.js';
import { keyText } from './names.js';
import { pluralSamples } from './plurals.js';

export interface SelectorInfo extends Annotation {
  name: string;
  /** `unknown` for a custom function, and for one that cannot select. */
  kind: 'cardinal' | 'ordinal' | 'exact' | 'string' | 'unknown';
  /** The literal keys of its column, in NFC and without repeats. */
  keys: string[];
}

export function describeSelectors({
  declarations,
  selectors,
  variants,
}: SelectMessage): SelectorInfo[] {
  const declared = declaredAnnotations(declarations);
  return selectors.map((arg, column) => {
    const annotation = annotationOf({ type: 'expression', arg }, declared);
    const { function: fn, options, input, offset } = annotation;
    const keys = variants.flatMap(({ keys: { [column]: key } }) => keyText(key) ?? []);
    return {
      function: fn,
      options,
      input,
      offset,
      name: arg.name,
      kind: kindOf(annotation),
      keys: [...new Set(keys)],
    };
  });
}

function kindOf({ function: name = '', options: { select } }: Annotation): SelectorInfo['kind'] {
  const spec = DEFAULT_FUNCTIONS.get(name);
  if (!spec?.selects) return 'unknown';
  if (spec.operand === 'string') return 'string';
  const mode = select?.type === 'literal' ? select.value : undefined;
  return mode === 'ordinal' || mode === 'exact' ? mode : 'cardinal';
}

/** Values of the selector's input that reach each of its keys, and each case that has no key. */
export function sampleInputs(selector: SelectorInfo, locale: string): (number | string)[] {
  const { kind, keys } = selector;
  if (kind === 'string' || kind === 'unknown') {
    let unlisted = 'other';
    while (keys.includes(unlisted)) unlisted += '_';
    return [...keys, unlisted];
  }
  const byCategory = [
    ...pluralSamples(locale, kind === 'ordinal' ? kind : 'cardinal').values(),
  ].flat();
  const exact = keys.filter(isNumberLiteral).map(Number);
  // Whole numbers make the best examples, and 0 is the least telling of them.
  const rank = (number: number) =>
    Number.isInteger(number) ? Math.abs(number) || 10.5 : Number.MAX_VALUE;
  const shift = selector.function === 'percent' ? -2 : 0;
  return [...new Set([...byCategory, ...exact])]
    .sort((a, b) => rank(a) - rank(b))
    .map((number) => Number(plainDigits(number, shift, -selector.offset || 0)));
}
