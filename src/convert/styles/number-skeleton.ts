import {
  parseNumberSkeleton,
  parseNumberSkeletonFromString,
  type NumberSkeletonToken as Token,
} from '@formatjs/icu-skeleton-parser';
import { INCREMENTS } from '../../engine/functions/table.js';
import type { NumberFormat } from './format.js';

type Options = Intl.NumberFormatOptions;

/** The stems that FormatJS's parser reads as ICU does. */
const SHARED_STEM =
  /^(?:percent|%|%x100|currency|group-off|,_|precision-integer|(?:measure-)?unit|compact-(?:short|long)|KK?|scientific|engineering|EE?[+!?]*0+|notation-simple|unit-width-(?:narrow|full-name)|scale|rounding-mode-(?:floor|ceiling|(?:half-)?(?:up|down)|half-even)|0+|\.0*#*|\.0+\*|@+#*|sign-(?:auto|never|always|except-zero|accounting(?:-always|-except-zero)?)|\(\)[!?]?|\+[!?_])$/;

/** The stems that it skips, or reads in another way. */
const ICU_STEMS = new Map<string, Options>([
  ['unit-width-short', {}],
  ['unit-width-iso-code', { currencyDisplay: 'code' }],
  ['group-auto', {}],
  ['group-min2', { useGrouping: 'min2' }],
  [',?', { useGrouping: 'min2' }],
  ['group-on-aligned', { useGrouping: 'always' }],
  [',!', { useGrouping: 'always' }],
  ['sign-negative', { signDisplay: 'negative' }],
  ['+-', { signDisplay: 'negative' }],
  ['sign-accounting-negative', { signDisplay: 'negative', currencySign: 'accounting' }],
  ['()-', { signDisplay: 'negative', currencySign: 'accounting' }],
  ['precision-unlimited', { maximumFractionDigits: 20 }],
  ['precision-currency-standard', {}],
  ['rounding-mode-half-ceiling', { roundingMode: 'halfCeil' }],
  ['rounding-mode-half-floor', { roundingMode: 'halfFloor' }],
  ['base-unit', {}],
  ['decimal-auto', {}],
]);

/** Valid in ICU, and out of reach of `Intl`. */
const OTHER_STEM =
  /^(?:permille|latin|numbering-system|usage|integer-width(?:-trunc)?|decimal-always|group-thousands|,=|unit-width-\w+|precision-[\w-]+|rounding-mode-[\w-]+)$/;

/** FormatJS ignores a stem that it does not know. Throws where it would. */
export function readFormatjsSkeleton(skeleton: string): NumberFormat {
  return fromTokens(parseNumberSkeletonFromString(skeleton));
}

function fromTokens(tokens: Token[]): NumberFormat {
  const { scale, ...options } = parseNumberSkeleton(tokens);
  return { kind: 'number', options, scale };
}

/** Reads a skeleton as ICU does, or throws. `defaults` apply where it is silent. */
export function readIcuSkeleton(skeleton: string, defaults: Options): NumberFormat {
  const tokens = skeleton === '' ? [] : parseNumberSkeletonFromString(skeleton);
  const format = fromTokens(tokens.filter(({ stem }) => SHARED_STEM.test(stem)));
  const { options } = format;

  for (const token of tokens) {
    if (SHARED_STEM.test(token.stem)) {
      if (token.options.some((option) => option.startsWith('@')))
        format.beyondIntl = `with \`${[token.stem, ...token.options].join('/')}\``;
      // To ICU, `.00*` has no upper bound.
      if (token.stem.endsWith('*')) options.maximumFractionDigits = 20;
      // And `.##` has no lower one, where `Intl` would keep that of the currency.
      if (token.stem.startsWith('.#') && options.style === 'currency')
        options.minimumFractionDigits = 0;
      continue;
    }
    const known = ICU_STEMS.get(token.stem) ?? readStem(token, options);
    if (known) Object.assign(options, known);
    else if (OTHER_STEM.test(token.stem)) format.beyondIntl = `with \`${token.stem}\``;
    else throw new RangeError(`\`${token.stem}\` is unknown`);
  }

  const { maximumFractionDigits, ...others } = defaults;
  const hasPrecision = Object.keys(options).some((name) => /(?:Fraction|Significant)/.test(name));
  const hasOwnPrecision = options.style === 'currency' || options.notation === 'compact';
  if (!hasPrecision && !hasOwnPrecision && maximumFractionDigits !== undefined)
    options.maximumFractionDigits = maximumFractionDigits;

  // ICU's `percent` is only a sign, where that of `Intl` also multiplies.
  if (options.style === 'percent' && format.scale === 100) format.scale = 1;
  else if (options.style === 'percent') Object.assign(options, { style: 'unit', unit: 'percent' });
  return { ...format, options: { ...options, ...others, ...options } };
}

/** `@messageformat/core` leaves an open number of decimals, and when to group, to `Intl`. */
export function readMessageformatSkeleton(skeleton: string): NumberFormat {
  const format = readIcuSkeleton(skeleton, {});
  const { options } = format;
  if (/\.0*[*+]/.test(skeleton)) delete options.maximumFractionDigits;
  if (options.useGrouping === 'always') delete options.useGrouping;
  if (skeleton.includes('increment')) format.beyondIntl = `by the skeleton \`${skeleton}\``;
  return format;
}

function readStem({ stem, options: [value = ''] }: Token, { unit }: Options): Options | undefined {
  if (stem === 'per-measure-unit') return { unit: `${unit}-per-${value.replace(/^\w+-/, '')}` };
  if (stem === 'integer-width' && /^[*+]0+$/.test(value))
    return { minimumIntegerDigits: value.length - 1 };
  if (/^\.0*[*+]$/.test(stem))
    return { minimumFractionDigits: stem.length - 2, maximumFractionDigits: 20 };
  if (/^@+[*+]$/.test(stem)) return { minimumSignificantDigits: stem.length - 1 };
  if (stem !== 'precision-increment') return undefined;

  const digits = value.split('.')[1]?.length ?? 0;
  const increment = INCREMENTS.find((known) => known === Number(value.replace('.', '')));
  const fraction = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return increment && { roundingIncrement: increment, ...fraction };
}
