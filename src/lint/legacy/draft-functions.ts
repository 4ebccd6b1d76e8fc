import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import type { FunctionNode, OptionNode } from '../../engine/tree.js';

/** Today's spelling of a function and its options, where the old one says enough to tell. */
type Update = { replacement: string | undefined } | undefined;

/** What old options become: a new function, perhaps, and new options. */
interface Translation {
  name?: string;
  options: string[];
}

/** Literal values by option name. A variable's value is unknown. */
type Values = ReadonlyMap<string, string | undefined>;

/** `old` names the options that are gone. `translate` gives nothing where it would be a guess. */
interface Change {
  old: readonly string[];
  /** Where the option lives on, its one value that is gone. */
  oldValue?: string;
  translate(values: Values, name: string): Translation | undefined;
}

const table = <T>(entries: Record<string, T>) =>
  new Map<string | undefined, T>(Object.entries(entries));

const RENAMED = table<Translation>({
  math: { name: 'offset', options: [] },
  plural: { name: 'number', options: [] },
  select: { name: 'string', options: [] },
  ordinal: { name: 'number', options: ['select=ordinal'] },
  selectordinal: { name: 'number', options: ['select=ordinal'] },
});

const NUMBER_STYLES = table<Translation>({
  decimal: { options: [] },
  percent: { name: 'percent', options: [] },
  currency: { name: 'currency', options: [] },
  unit: { name: 'unit', options: [] },
});

interface DateParts {
  fields?: string | undefined;
  length?: string | undefined;
}

interface TimeParts {
  precision: string;
  zone?: string | undefined;
}

const DATE_STYLES = table<DateParts>({
  full: { fields: 'year-month-day-weekday', length: 'long' },
  long: { length: 'long' },
  medium: { length: 'medium' },
  short: { length: 'short' },
});

const TIME_STYLES = table<TimeParts>({
  full: { precision: 'second', zone: 'long' },
  long: { precision: 'second', zone: 'short' },
  medium: { precision: 'second' },
  short: { precision: 'minute' },
});

const DATE_FIELDS = ['year', 'month', 'day', 'weekday'];
const TIME_FIELDS = ['hour', 'minute', 'second'];
const LOST_FIELDS = ['era', 'fractionalSecondDigits'];
const LENGTHS = table({ long: 'long', short: 'medium', numeric: 'short', '2-digit': 'short' });
const HOUR_CYCLES = table({ h12: 'hour12=true', h23: 'hour12=false' });

const numberStyle: Change = {
  old: ['style'],
  translate(values, name) {
    const style = values.get('style');
    // `:integer` would no longer round an amount or a measure.
    return name === 'integer' && (style === 'currency' || style === 'unit')
      ? undefined
      : NUMBER_STYLES.get(style);
  },
};

const dateStyle: Change = {
  old: ['style', 'dateStyle', 'timeStyle'],
  translate(values, name) {
    const styleOf = (part: string) =>
      values.get(name === part && values.has('style') ? 'style' : `${part}Style`);
    const date = DATE_STYLES.get(styleOf('date'));
    const time = TIME_STYLES.get(styleOf('time'));
    const understood = Number(date !== undefined) + Number(time !== undefined);
    return understood === values.size ? dateAndTime(date, time) : undefined;
  },
};

const dateFields: Change = {
  old: [...DATE_FIELDS, ...TIME_FIELDS, ...LOST_FIELDS, 'timeZoneName'],
  translate(values) {
    if (LOST_FIELDS.some((field) => values.has(field))) return undefined;
    if ([...values.values()].includes(undefined)) return undefined;
    const fields = DATE_FIELDS.filter((field) => values.has(field)).join('-');
    const length = LENGTHS.get(values.get('month') ?? values.get('weekday'));
    const clock = TIME_FIELDS.filter((field) => values.has(field));
    const precision = clock.at(-1);
    const zone = values.get('timeZoneName');
    if ((fields && !length) || (zone && !precision)) return undefined;
    if (clock.some((field, index) => field !== TIME_FIELDS[index])) return undefined;
    return dateAndTime(
      fields ? { fields, length } : undefined,
      precision ? { precision, zone } : undefined,
    );
  },
};

const hourCycle: Change = {
  old: ['hourCycle'],
  translate(values) {
    const option = HOUR_CYCLES.get(values.get('hourCycle'));
    return option === undefined ? undefined : { options: [option] };
  },
};

const localZone: Change = {
  old: ['timeZone'],
  oldValue: 'local',
  translate: () => ({ options: [] }),
};

const DATE_CHANGES = [dateStyle, dateFields, hourCycle, localZone];
const CHANGES = table({
  number: [numberStyle],
  integer: [numberStyle],
  date: DATE_CHANGES,
  time: DATE_CHANGES,
  datetime: DATE_CHANGES,
});

/** Undefined when the function has nothing of a draft. `text` is the message that it stands in. */
export function updateFunction(fn: FunctionNode, text: string): Update {
  const renamed = RENAMED.get(fn.name);
  const translations = renamed ? [renamed] : [];
  let kept = fn.options;
  for (const change of CHANGES.get(fn.name) ?? []) {
    const old = kept.filter((option) => isOld(change, option));
    if (old.length === 0) continue;
    const translation = change.translate(new Map(old.map(literalValue)), fn.name);
    if (!translation) return { replacement: undefined };
    translations.push(translation);
    kept = kept.filter((option) => !old.includes(option));
  }
  if (translations.length === 0) return undefined;

  const name = translations.find((translation) => translation.name)?.name ?? fn.name;
  const added = translations.flatMap(({ options }) => options);
  const others = kept.map(({ start, end }) => text.slice(start, end));
  const keptNames = kept.map((option) => option.name);
  const lost = keptNames.some((option) => takes(fn.name, option) && !takes(name, option));
  const isSound = added.every((option) => {
    const [optionName = '', value = ''] = option.split('=');
    return (
      !keptNames.includes(optionName) &&
      DEFAULT_FUNCTIONS.get(name)?.options.get(optionName)?.accepts(value)
    );
  });
  return {
    replacement: isSound && !lost ? [`:${name}`, ...added, ...others].join(' ') : undefined,
  };
}

function takes(fn: string, option: string): boolean {
  return DEFAULT_FUNCTIONS.get(fn)?.options.has(option) ?? false;
}

function isOld({ old, oldValue }: Change, option: OptionNode): boolean {
  const [name, value] = literalValue(option);
  return old.includes(name) && (oldValue === undefined || value === oldValue);
}

function literalValue({ name, value }: OptionNode): [string, string | undefined] {
  return [name, value.type === 'literal' ? value.value : undefined];
}

/** Today's `:datetime` always shows both parts, so one part alone needs its own function. */
function dateAndTime(date: DateParts | undefined, time: TimeParts | undefined): Translation {
  const both = date && time;
  const options = [
    [both ? 'dateFields' : 'fields', date?.fields],
    [both ? 'dateLength' : 'length', date?.length],
    [both ? 'timePrecision' : 'precision', time?.precision],
    ['timeZoneStyle', time?.zone],
  ].flatMap(([option, value]) => (value ? [`${option}=${value}`] : []));
  return { name: both ? 'datetime' : date ? 'date' : 'time', options };
}
