import { DEFAULT_LIMITS } from '../project/config.js';
import { type DialectName, dialectOf } from '../icu1/dialects.js';
import { type Icu1Message, parseIcu1 } from '../icu1/parse.js';
import { convertToIcu1 } from './to-icu1/convert.js';
import { convertToMf2 } from './to-mf2/convert.js';
import type { Context, Conversion, FullConversion } from './types.js';
import type { Language } from '../icu1/language.js';
import { attempt, Refusal } from '../icu1/findings.js';

export type { DialectName } from '../icu1/dialects.js';
export type { Conversion } from './types.js';

export interface ConvertOptions {
  from: Language;
  to: Language;
  /** The ICU1 runtime. By default, `icu`. */
  dialect?: DialectName | undefined;
  /** A BCP 47 tag. By default, `en`. */
  locale?: string | undefined;
  /** Whether `<b>…</b>` is markup. By default the dialect decides. */
  tags?: boolean | undefined;
}

/** Converts one message and proves the result. With an error among its findings, it is unchanged. */
export function convertMessage(source: string, options: ConvertOptions): Conversion {
  if (options.from === options.to) return { text: source, findings: [] };
  const { text, findings } = convertWith(source, options.to, defaultContext(options));
  return { text, findings };
}

export function defaultContext(options: Omit<ConvertOptions, 'from' | 'to'>): Context {
  const { dialect = 'icu', locale = 'en', tags } = options;
  return { dialect: dialectOf(dialect, { tags }), locale, limits: DEFAULT_LIMITS, styles: {} };
}

/** `icu1` is the parsed source, where the caller has it already. */
export function convertWith(
  source: string,
  to: Language,
  context: Context,
  icu1?: Icu1Message | Refusal,
): FullConversion {
  const result = attempt(() => {
    if (to === 'icu1') return convertToIcu1(source, context);
    return icu1 instanceof Refusal
      ? icu1
      : convertToMf2(icu1 ?? parseIcu1(source, context), context);
  });
  return result instanceof Refusal ? { text: source, findings: [result.finding] } : result;
}
