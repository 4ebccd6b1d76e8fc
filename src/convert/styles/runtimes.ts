import type { Dialect } from '../../icu1/dialects.js';
import {
  readDatePattern,
  readFormatjsDateSkeleton,
  readIcuDateSkeleton,
  readJavaDatePattern,
  readLinguiDateSkeleton,
  readStrictDateSkeleton,
} from './dates.js';
import { readDartSkeleton } from './flutter.js';
import type { DateFormat, NumberFormat } from './format.js';
import { readNumberPattern } from './number-pattern.js';
import {
  readFormatjsSkeleton,
  readIcuSkeleton,
  readMessageformatSkeleton,
} from './number-skeleton.js';

type DateOptions = Intl.DateTimeFormatOptions;

/** The number and date styles of one runtime. */
interface RuntimeStyles {
  /** By style name. The empty name is the default. */
  date: ReadonlyMap<string, DateOptions>;
  time: ReadonlyMap<string, DateOptions>;
  number: ReadonlyMap<string, Intl.NumberFormatOptions>;
  /** Built on `DecimalFormat`, which rounds a half to even and groups 1234 in every locale. */
  decimalFormat: boolean;
  /** Has names, separators and patterns of its own, and does not ask `Intl`. */
  ownData: boolean;
  /** The locales whose own calendar it follows, if not all. Elsewhere it is Gregorian. */
  calendarsOnlyIn?: readonly string[];
  /** The types that take a date skeleton. */
  skeletonTypes: readonly string[];
  dateSkeleton(skeleton: string, locale: string): DateFormat;
  numberSkeleton?: (skeleton: string) => NumberFormat;
  /** Reads any other number style. One that it leaves is the application's own. */
  numberPattern?(style: string, defaults: Intl.NumberFormatOptions): NumberFormat | undefined;
  datePattern?(style: string): DateFormat;
}

const LENGTHS = ['short', 'medium', 'long', 'full'] as const;

function named(styles: Record<(typeof LENGTHS)[number], DateOptions>, unnamed = styles.medium) {
  return new Map([['', unnamed], ...Object.entries(styles)]);
}

function localeStyles(option: 'dateStyle' | 'timeStyle'): Map<string, DateOptions> {
  const entries = LENGTHS.map((length) => [length, { [option]: length }] as const);
  return new Map([['', { [option]: 'medium' }], ...entries]);
}

const numeric = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
const minutes = { hour: 'numeric', minute: 'numeric' } as const;
const seconds = { ...minutes, second: 'numeric' } as const;

/** The fields that the JavaScript runtimes choose for each length. */
export const DATE_FIELDS = {
  short: numeric,
  medium: { ...numeric, month: 'short' },
  long: { ...numeric, month: 'long' },
  full: { ...numeric, month: 'long', weekday: 'long' },
} as const;

export const TIME_FIELDS = {
  short: minutes,
  medium: seconds,
  long: { ...seconds, timeZoneName: 'short' },
  full: { ...seconds, timeZoneName: 'short' },
} as const;

const number = new Map<string, Intl.NumberFormatOptions>([
  ['', {}],
  ['integer', { maximumFractionDigits: 0 }],
  ['percent', { style: 'percent' }],
]);

export const MONEY = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

const icu: RuntimeStyles = {
  date: localeStyles('dateStyle'),
  time: localeStyles('timeStyle'),
  number,
  decimalFormat: true,
  ownData: true,
  skeletonTypes: ['date', 'time'],
  dateSkeleton: readIcuDateSkeleton,
  numberSkeleton: (skeleton) =>
    readIcuSkeleton(skeleton, { maximumFractionDigits: 6, roundingMode: 'halfEven' }),
  numberPattern: readNumberPattern,
  datePattern: readDatePattern,
};

const java: RuntimeStyles = {
  ...icu,
  calendarsOnlyIn: ['th-TH'],
  skeletonTypes: [],
  numberSkeleton: undefined,
  datePattern: readJavaDatePattern,
  // To Java, `@` is text, and only the last group of digits has a say.
  numberPattern: (style, defaults) =>
    readNumberPattern(style.replace(/@+/g, "'$&'").replace(/,(?=[#0]+,)/g, ''), defaults),
};

const lingui: RuntimeStyles = {
  date: named(DATE_FIELDS),
  time: named(TIME_FIELDS),
  number: new Map([
    ['', {}],
    ['decimal', {}],
    ['percent', { style: 'percent' }],
  ]),
  decimalFormat: false,
  ownData: false,
  skeletonTypes: ['date'],
  dateSkeleton: readLinguiDateSkeleton,
};

const formatjs: RuntimeStyles = {
  ...lingui,
  date: named({ ...DATE_FIELDS, short: { ...numeric, year: '2-digit' } }, numeric),
  number,
  skeletonTypes: ['date', 'time'],
  dateSkeleton: readFormatjsDateSkeleton,
  numberSkeleton: readFormatjsSkeleton,
};

/** It has no skeletons and no `integer`, and prints a date for a time without a style. */
const formatjs2: RuntimeStyles = {
  ...lingui,
  date: formatjs.date,
  time: new Map([...formatjs.time, ['', numeric]]),
  number: new Map([...number].filter(([name]) => name !== 'integer')),
  skeletonTypes: [],
};

/** It follows ICU's skeletons and patterns only in their common forms. */
const messageformat: RuntimeStyles = {
  ...lingui,
  number,
  dateSkeleton: readStrictDateSkeleton,
  numberSkeleton: readMessageformatSkeleton,
  numberPattern(written, defaults) {
    const style = written.trim();
    const currency = /^currency:([A-Z]{3})$/.exec(style)?.[1];
    if (currency) return { kind: 'number', options: { style: 'currency', currency, ...MONEY } };
    const format = readNumberPattern(style, defaults);
    if (!format || /^#,##0\.[0#]+$/.test(style)) return format;
    return { ...format, beyondIntl: `by the pattern \`${style}\`` };
  },
};

const flutter: RuntimeStyles = {
  ...lingui,
  date: new Map(),
  time: new Map(),
  number: new Map(),
  ownData: true,
  calendarsOnlyIn: [],
  dateSkeleton: readDartSkeleton,
  skeletonTypes: ['date', 'time'],
};

export const RUNTIME_STYLES: Readonly<Record<Dialect['styles'], RuntimeStyles>> = {
  icu,
  formatjs,
  formatjs2,
  messageformat,
  lingui,
  flutter,
  java,
};
