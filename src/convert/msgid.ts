import { printMessage } from '../engine/print.js';
import { isPlain, judge, languageIn, readLanguage } from '../icu1/language.js';
import { convertWith, defaultContext } from './message.js';
import { hasFailed } from './types.js';

/**
 * A PO msgid as MF2: unchanged if it is MF2 already, converted as Lingui reads it if it is still
 * ICU1, and else as plain text.
 */
export function msgidAsMessage(text: string, locale: string): string {
  const context = defaultContext({ dialect: 'lingui', locale });
  if (isPlain(text, context)) return text;
  const reading = readLanguage(text, context);
  if (languageIn(judge([reading], 'icu1'), reading) === 'mf2') return text;
  const conversion = convertWith(text, 'mf2', context, reading.icu1);
  if (!hasFailed(conversion)) return conversion.text;
  return printMessage({ type: 'message', declarations: [], pattern: [text.replaceAll('\0', '')] });
}
