import type { MessageError } from '../engine/errors.js';
import { formatMessage } from '../engine/format/format.js';
import type { Arguments } from '../engine/format/resolver.js';
import type { Message } from '../engine/model.js';
import { printKeys } from '../engine/print.js';
import { reachVariants } from '../engine/reach.js';
import { sampleArguments } from '../engine/sample-arguments.js';
import { describeSelectors } from '../engine/selectors.js';
import { table, visible } from './text.js';

/** Each variant with arguments that reach it and the text that comes out. */
export function variantsTable(
  message: Message,
  locale: string,
  given: Arguments,
): { text: string; errors: MessageError[] } {
  const args = { ...sampleArguments(message), ...given };
  const errors = new Map<string, MessageError>();
  const print = (values: Arguments) => {
    const result = formatMessage(
      message,
      { ...args, ...values },
      { locale, bidiIsolation: 'none' },
    );
    for (const error of result.errors) errors.set(error.message, error);
    return result.text;
  };

  const rows = [['Variant', 'Arguments', 'Text']];
  const unreached: string[] = [];
  if (message.type === 'message') rows.push(['(the only one)', 'any', print({})]);
  else {
    const isKnown = describeSelectors(message).every(({ kind }) => kind !== 'unknown');
    const reaching = reachVariants(message, locale, args);
    for (const [index, { keys }] of message.variants.entries()) {
      const values = reaching[index];
      const shown = Object.entries(values ?? {}).map(([name, value]) => `${name}=${value}`);
      rows.push([
        printKeys(keys),
        shown.join(' ') || '-',
        values ? print(values) : isKnown ? '(never reached)' : '(not known)',
      ]);
      if (!values && isKnown) unreached.push(`\`${printKeys(keys)}\``);
    }
  }
  const lines = table(
    rows.map((row) => row.map(visible)),
    'lll',
  );
  if (unreached.length > 0)
    lines.push('', visible(`In ${locale}, nothing reaches ${unreached.join(', ')}.`));
  return { text: lines.join('\n'), errors: [...errors.values()] };
}
