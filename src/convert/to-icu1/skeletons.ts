import type { Options } from '../../engine/model.js';

/** The options of an MF2 function. */
export type Values = Partial<Record<string, string>>;

export function valuesOf(options: Options = {}): Values {
  return Object.fromEntries(
    Object.entries(options).flatMap(([name, value]) =>
      value.type === 'literal' ? [[name, value.value]] : [],
    ),
  );
}

/** What each value of an option is called in a skeleton. */
const STEMS: Record<string, Values> = {
  useGrouping: { never: 'group-off', always: 'group-on-aligned', min2: 'group-min2' },
  signDisplay: {
    always: 'sign-always',
    never: 'sign-never',
    exceptZero: 'sign-except-zero',
    negative: 'sign-negative',
  },
  currencySign: { accounting: 'sign-accounting' },
  unitDisplay: { long: 'unit-width-full-name', narrow: 'unit-width-narrow' },
  currencyDisplay: {
    name: 'unit-width-full-name',
    narrowSymbol: 'unit-width-narrow',
    code: 'unit-width-iso-code',
  },
  roundingMode: {
    ceil: 'rounding-mode-ceiling',
    floor: 'rounding-mode-floor',
    expand: 'rounding-mode-up',
    trunc: 'rounding-mode-down',
    halfEven: 'rounding-mode-half-even',
    halfTrunc: 'rounding-mode-half-down',
  },
};

/** The digits after the point, as in `.0#`. */
function fractionOf(name: string, values: Values): string {
  const fixed = values.fractionDigits === 'auto' ? undefined : values.fractionDigits;
  const least = Number(fixed ?? values.minimumFractionDigits ?? 0);
  const usual = name === 'percent' || name === 'integer' ? 0 : 3;
  const most = Number(fixed ?? values.maximumFractionDigits ?? usual);
  return `.${'0'.repeat(least).padEnd(most, '#')}`;
}

export function numberPattern(name: string, values: Values): string {
  const zeros = '0'.repeat(Number(values.minimumIntegerDigits ?? 1));
  const whole =
    values.useGrouping === 'never' ? zeros : zeros.padStart(4, '#').replace(/...$/, ',$&');
  return whole + fractionOf(name, values).replace(/\.$/, '') + (name === 'percent' ? '%' : '');
}

/** Runtimes disagree on `percent` and on defaults, so there are several to try. The last is closest. */
export function numberSkeletons(name: string, values: Values, roundsToEven: boolean): string[] {
  const { currency, unit, minimumIntegerDigits, minimumSignificantDigits } = values;
  const least = Number(minimumSignificantDigits ?? 1);
  const most = values.maximumSignificantDigits;
  const significant = '@'.repeat(least).padEnd(Number(most ?? 21), '#');
  const hasOwnDigits = name === 'currency' && !/\d/.test(values.fractionDigits ?? '');
  const fraction =
    fractionOf(name, values) + (values.trailingZeroDisplay === 'stripIfInteger' ? '/w' : '');
  const stems = [
    most || minimumSignificantDigits ? significant : hasOwnDigits ? '' : fraction,
    minimumIntegerDigits && '0'.repeat(Number(minimumIntegerDigits)),
    ...Object.entries(STEMS).map(([option, byValue]) => byValue[values[option] ?? '']),
    roundsToEven && !values.roundingMode && 'rounding-mode-half-up',
  ];
  const heads = {
    currency: [`currency/${currency}`],
    unit: [`unit/${unit}`],
    percent: roundsToEven ? ['percent scale/100'] : ['percent scale/100', 'percent'],
  }[name] ?? [''];
  return heads.map((head) => `::${[head, ...stems].filter(Boolean).join(' ')}`);
}
