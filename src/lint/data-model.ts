import type { DataModelErrorCode } from '../engine/errors.js';
import type { Rule } from './rule.js';

/** The check of a rule that only passes on what the engine's validation found. */
export function reportsError(code: DataModelErrorCode): NonNullable<Rule['check']> {
  return ({ dataModelErrors }, context) => {
    for (const error of dataModelErrors)
      if (error.code === code) context.report(error, error.message);
  };
}
