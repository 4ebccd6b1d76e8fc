import { BoundedCache, kept } from '../../util/cache.js';
import { formatMessage } from '../../engine/format/format.js';
import { type Markup, type Message, type Pattern, patternsOf } from '../../engine/model.js';
import { printMessage, printTag } from '../../engine/print.js';
import type { Value } from '../styles/compare.js';

/** Which variant some arguments select, and what each of its expressions prints. */
interface Outcome {
  variant: number;
  values: string[];
  fault: string;
}

/**
 * By locale and shape, then by arguments. A catalog's messages differ in their words far more than
 * in their shape, and the formatter passes words through untouched.
 */
const outcomesByShape = new BoundedCache<Map<string, Outcome>>();

/** Markup as text, so that it is compared too. */
export function markupText(markup: Pick<Markup, 'kind' | 'name'>): string {
  return `⟦${printTag(markup).slice(1, -1)}⟧`;
}

/** A function that gives what the message prints for some arguments. */
export function printerFor(message: Message, locale: string): (args: [string, Value][]) => string {
  const patterns = patternsOf(message);
  const shape = shapeOf(message);
  const identity = `${locale} ${printMessage(shape)}`;
  const outcomes = kept(outcomesByShape, identity, () => new Map<string, Outcome>());

  return (args) => {
    const key = args.reduce(
      (all, [name, value]) => `${all}${name} ${typeof value} ${value.valueOf()}\0`,
      '',
    );
    const outcome = kept(outcomes, key, () => outcomeOf(shape, args, locale));
    let [text, next] = ['', 0];
    for (const part of patterns[outcome.variant] ?? []) {
      if (typeof part === 'string') text += part;
      else text += part.type === 'markup' ? markupText(part) : outcome.values[next++];
    }
    return text + outcome.fault;
  };
}

/** The message with each pattern cut down to its number and its expressions. */
function shapeOf(message: Message): Message {
  const cut = (pattern: Pattern, index: number): Pattern => [
    String(index),
    ...pattern.filter((part) => typeof part !== 'string' && part.type === 'expression'),
  ];
  const { declarations } = message;
  if (message.type === 'message')
    return { type: 'message', declarations, pattern: cut(message.pattern, 0) };
  const variants = message.variants.map(({ keys, value }, index) => ({
    keys,
    value: cut(value, index),
  }));
  return { type: 'select', declarations, selectors: message.selectors, variants };
}

function outcomeOf(shape: Message, args: [string, Value][], locale: string): Outcome {
  const options = { locale, bidiIsolation: 'none' } as const;
  const { parts, errors } = formatMessage(shape, Object.fromEntries(args), options);
  const [variant, ...values] = parts.map((part) =>
    'value' in part ? part.value : 'source' in part ? `{${part.source}}` : '',
  );
  // Other errors follow from custom functions, and from samples of the wrong type.
  const error = errors.find(({ code }) => code === 'bad-option');
  return { variant: Number(variant), values, fault: error ? ` (${error.message})` : '' };
}
