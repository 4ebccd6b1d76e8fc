import { date, datetime, time } from './datetime.js';
import { currency, integer, number, offset, percent, unit } from './number.js';
import { string } from './string.js';
import type { DefaultFunctionName } from './table.js';
import type { DefaultFunction } from './types.js';

const handlers: Record<DefaultFunctionName, DefaultFunction> = {
  string,
  number,
  integer,
  offset,
  currency,
  percent,
  unit,
  datetime,
  date,
  time,
};

export const DEFAULT_HANDLERS: ReadonlyMap<string, DefaultFunction> = new Map(
  Object.entries(handlers),
);
