import { FunctionError } from '../errors.js';
import { dateTimeFormat, localeDirection } from '../intl.js';
import { instantIn, type Moment, offsetOf, toMoment } from './moment.js';
import { describeOperand, inheritedOptions, type OptionValues, ownOptions } from './options.js';
import type { DefaultFunction, FormattedValue, FunctionCall, PreparedFunction } from './types.js';

type IntlOptions = Intl.DateTimeFormatOptions;
type DateFunctionName = 'datetime' | 'date' | 'time';
type Format = (textOnly?: boolean) => FormattedValue;

const OVERRIDE_OPTIONS = ['timeZone', 'hour12', 'calendar'];

export const datetime: DefaultFunction = (call) =>
  prepareDate('datetime', call, (options) => ({
    ...dateFields(options.dateFields, options.dateLength),
    ...timeFields(options.timePrecision, options),
  }));

export const date: DefaultFunction = (call) =>
  prepareDate('date', call, ({ fields, length }) => dateFields(fields, length));

export const time: DefaultFunction = (call) =>
  prepareDate('time', call, (options) => timeFields(options.precision, options));

function dateFields(fields = 'year-month-day', length = 'medium'): IntlOptions {
  const shown = fields.split('-');
  const name = length === 'long' ? 'long' : 'short';
  return {
    ...(shown.includes('year') && { year: 'numeric' }),
    ...(shown.includes('month') && { month: length === 'short' ? 'numeric' : name }),
    ...(shown.includes('day') && { day: 'numeric' }),
    ...(shown.includes('weekday') && { weekday: name }),
  };
}

function timeFields(
  precision: string | undefined,
  { hour12, timeZoneStyle }: OptionValues,
): IntlOptions {
  return {
    hour: 'numeric',
    ...(precision !== 'hour' && { minute: 'numeric' }),
    ...(precision === 'second' && { second: 'numeric' }),
    // With `hour12: false`, Intl can write midnight as 24:00.
    ...(hour12 && { hourCycle: hour12 === 'true' ? 'h12' : 'h23' }),
    ...(timeZoneStyle && { timeZoneName: timeZoneStyle === 'long' ? 'long' : 'short' }),
  };
}

function prepareDate(
  name: DateFunctionName,
  call: FunctionCall,
  fieldsOf: (options: OptionValues) => IntlOptions,
): PreparedFunction {
  // A bad operand is the only error of its expression, so it is looked at before the options.
  momentIn(name, call.operand);
  const { locale, dir = localeDirection(locale) } = call;
  const inherited = inheritedOptions(call.operand, (option) => OVERRIDE_OPTIONS.includes(option));
  const settle = (options: OptionValues) => ({
    options: Object.freeze(options),
    formatOf: momentFormatter(locale, {
      ...fieldsOf(options),
      calendar: options.calendar,
      timeZone: options.timeZone ?? call.timeZone,
    }),
  });
  const written = { ...inherited, ...ownOptions(name, call) };
  const { timeZone, ...zoneless } = written;
  const fixed = timeZone === 'input' ? undefined : settle(written);

  return (operand, report) => {
    const moment = momentIn(name, operand);
    const zone = inherited.timeZone ?? moment.zone;
    if (!fixed && !zone)
      report('bad-operand', '`timeZone=input` needs a date that has a time zone.');
    const { options, formatOf } = fixed ?? settle(zone ? { ...written, timeZone: zone } : zoneless);
    try {
      const format = formatOf(moment.zone || !zone ? moment : anchor(moment, zone));
      return { value: operand?.value, options, dir, format };
    } catch (error) {
      const cause = error instanceof Error ? error.message : '';
      throw new FunctionError('bad-option', `\`:${name}\` cannot use its options: ${cause}`);
    }
  };
}

function momentIn(name: DateFunctionName, operand: FunctionCall['operand']): Moment {
  const moment = toMoment(operand?.value);
  if (moment) return moment;
  throw new FunctionError(
    'bad-operand',
    `\`:${name}\` needs a date, such as \`2024-03-09T15:04:05Z\`, but got ${describeOperand(operand)}.`,
  );
}

function anchor({ time: wallClock }: Moment, zone: string | undefined): Moment {
  const offset = zone === undefined ? undefined : offsetOf(zone);
  return { time: offset === undefined ? instantIn(zone, wallClock) : wallClock - offset, zone };
}

function momentFormatter(locale: string, options: IntlOptions): (moment: Moment) => Format {
  const { timeZone, timeZoneName } = options;
  const offset = timeZone === undefined ? undefined : offsetOf(timeZone);
  let inZone: Intl.DateTimeFormat | undefined;
  let inUtc: Intl.DateTimeFormat | undefined;

  return (moment) => {
    const instant = moment.zone ? moment.time : anchor(moment, timeZone).time;
    // Formatting a wall clock as UTC keeps a floating time out of daylight-saving gaps, and serves
    // for an offset, which Intl takes as a zone only from Node 22.
    let wallClock = offset === undefined ? undefined : instant + offset;
    if (!moment.zone && !timeZoneName) wallClock = moment.time;
    const formatter =
      wallClock === undefined
        ? (inZone ??= dateTimeFormat(locale, options))
        : (inUtc ??= dateTimeFormat(locale, { ...options, timeZone: 'UTC' }));

    return (textOnly) => {
      let value = formatter.format(wallClock ?? instant);
      if (textOnly && !offset) return { type: 'datetime', value };
      const parts = formatter.formatToParts(wallClock ?? instant);
      const zonePart = parts.find(({ type }) => type === 'timeZoneName');
      if (zonePart && offset) {
        value = value.replace(zonePart.value, `GMT${timeZone}`);
        zonePart.value = `GMT${timeZone}`;
      }
      return { type: 'datetime', value, parts };
    };
  };
}
