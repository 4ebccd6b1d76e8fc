import {
  DEFAULT_FUNCTIONS,
  type OptionSpec,
  UNIVERSAL_OPTIONS,
} from '../engine/functions/table.js';
import type { CustomFunctions } from '../lint/rule.js';
import { code, listOf } from '../lint/wording.js';

const FIELDS = 'Which parts of the date are shown';
const LENGTH = 'How fully the date is spelled out';
const PRECISION = 'The smallest part of the time that is shown';

/** What each option of the default functions does. It is not in the engine's table, which apps load. */
export const OPTION_PURPOSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    select: 'Which keys match beside the number itself: plural categories, ordinal ones, or none',
    signDisplay: 'When a plus or minus sign is shown',
    useGrouping: 'When digits are set apart in groups, such as thousands',
    minimumIntegerDigits: 'Fills the whole part with leading zeros up to this many digits',
    minimumFractionDigits: 'Fills the fraction with zeros up to this many digits',
    maximumFractionDigits: 'Rounds the fraction to this many digits',
    minimumSignificantDigits: 'Fills the number with zeros up to this many significant digits',
    maximumSignificantDigits: 'Rounds the number to this many significant digits',
    roundingPriority: 'Which wins when both fraction digits and significant digits are set',
    roundingMode: 'The direction in which a number is rounded',
    roundingIncrement: 'Rounds to a multiple of this, counted in the last fraction digit',
    trailingZeroDisplay: 'Whether a whole number keeps the zeros of its fraction',
    add: 'Raises the number by this much',
    subtract: 'Lowers the number by this much',
    currency: 'The currency of an amount that brings none of its own',
    currencySign: 'Whether a negative amount is written as accountants do, often in parentheses',
    currencyDisplay: 'How the currency is named',
    fractionDigits: "The digits of the fraction; `auto` takes the currency's own",
    unit: 'The unit of a measure that brings none of its own',
    usage: 'What the measure is for, so that a runtime may convert it to the local unit',
    unitDisplay: 'How fully the unit is spelled out',
    fields: FIELDS,
    dateFields: FIELDS,
    length: LENGTH,
    dateLength: LENGTH,
    precision: PRECISION,
    timePrecision: PRECISION,
    timeZoneStyle: 'Shows the name of the time zone',
    hour12: 'Whether the clock has 12 hours or 24',
    timeZone: 'The time zone to show the moment in',
    calendar: 'The calendar to show the date in',
    'u:id': 'Names this part for an app that formats to parts',
    'u:dir': 'The direction in which the value is written',
  }),
);

export interface Explained {
  name: string;
  /** Sentences, with code in backticks. */
  about: string;
}

export interface ExplainedOption extends Explained {
  values: readonly string[];
}

/** The default functions, then those of the config. */
export function knownFunctions(custom: CustomFunctions): Explained[] {
  const defaults = [...DEFAULT_FUNCTIONS].map(([name, { summary, draft }]) => ({
    name,
    about: `${summary}.${draft ? ' It is still a draft in the standard.' : ''}`,
  }));
  const own = Object.entries(custom).map(([name, { selects }]) => ({
    name,
    about: `A function of this project${selects ? ', which can select' : ''}.`,
  }));
  return [...defaults.filter(({ name }) => !Object.hasOwn(custom, name)), ...own];
}

export function knownOptions(fn: string, custom: CustomFunctions): ExplainedOption[] {
  const universal = [...UNIVERSAL_OPTIONS].map(explained);
  if (!Object.hasOwn(custom, fn))
    return [...(DEFAULT_FUNCTIONS.get(fn)?.options ?? [])].map(explained).concat(universal);
  const own = Object.entries(custom[fn]?.options ?? {}).map(([name, allowed]): ExplainedOption => {
    const values = allowed === true ? [] : allowed;
    const takes = values.length > 0 ? listOf(values.map(code), 'or') : 'any value';
    return { name, values, about: `An option of this project. It takes ${takes}.` };
  });
  return own.concat(universal);
}

function explained([name, spec]: [string, OptionSpec]): ExplainedOption {
  const { expected, values = [], literalOnly } = spec;
  const takes = `It takes ${expected}${literalOnly ? ', and no variable' : ''}.`;
  return { name, values, about: `${OPTION_PURPOSES.get(name)}. ${takes}` };
}
