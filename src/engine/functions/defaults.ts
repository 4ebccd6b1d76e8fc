import { date, datetime, time } from './datetime.js';
import { currency, integer, number, offset, percent, unit } from './number.js';
import { string } from './string.js';
import type { DefaultFunctionName } from './table.js';
import type { MessageFunction } from './types.js';

const handlers: Record<DefaultFunctionName, MessageFunction> = {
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

export const DEFAULT_HANDLERS: ReadonlyMap<string, MessageFunction> = new Map(
  Object.entries(handlers),
);
