import type { Dialect } from '../dialects.js';
import { readDateSkeleton, readFormatjsDateSkeleton } from './dates.js';
import type { DateFormat, NumberFormat } from './format.js';
import { readFormatjsSkeleton, readIcuSkeleton } from './number-skeleton.js';

type DateOptions = Intl.DateTimeFormatOptions;

/** The number and date styles of one runtime. */
export interface RuntimeStyles {
  /** By style name. The empty name is the default. */
  date: ReadonlyMap<string, DateOptions>;
  time: ReadonlyMap<string, DateOptions>;
  number: ReadonlyMap<string, Intl.NumberFormatOptions>;
  /** Built on `DecimalFormat`, which rounds a half to even and groups 1234 in every locale. */
  decimalFormat: boolean;
  /** The types whose other styles are patterns. For the rest, they are the application's own. */
  patterns: readonly string[];
  numberSkeleton?(skeleton: string): NumberFormat;
  dateSkeleton?(skeleton: string, locale: string): DateFormat;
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

const java: RuntimeStyles = {
  date: localeStyles('dateStyle'),
  time: localeStyles('timeStyle'),
  number,
  decimalFormat: true,
  patterns: ['number', 'date', 'time'],
};

const lingui: RuntimeStyles = {
  date: named(DATE_FIELDS),
  time: named(TIME_FIELDS),
  number: new Map([...number, ['decimal', {}]]),
  decimalFormat: false,
  patterns: [],
  dateSkeleton: readDateSkeleton,
};

export const RUNTIME_STYLES: Readonly<Record<Dialect['styles'], RuntimeStyles>> = {
  icu: {
    ...java,
    numberSkeleton: (skeleton) =>
      readIcuSkeleton(skeleton, { maximumFractionDigits: 6, roundingMode: 'halfEven' }),
    dateSkeleton: readDateSkeleton,
  },
  formatjs: {
    ...lingui,
    date: named({ ...DATE_FIELDS, short: { ...numeric, year: '2-digit' } }, numeric),
    number,
    numberSkeleton: readFormatjsSkeleton,
    dateSkeleton: readFormatjsDateSkeleton,
  },
  messageformat: {
    ...lingui,
    number,
    patterns: ['number'],
    numberSkeleton: (skeleton) => readIcuSkeleton(skeleton, {}),
  },
  lingui,
  flutter: { ...lingui, date: new Map(), time: new Map(), number: new Map() },
  java,
};
