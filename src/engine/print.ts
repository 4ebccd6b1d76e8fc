import type {
  Declaration,
  Key,
  Literal,
  Markup,
  Message,
  Options,
  Pattern,
  Placeholder,
  VariableRef,
} from './model.js';
import { isUnquotedLiteral } from './names.js';
import { startsWithDot } from './parse/message.js';

/** MF2 syntax for a message. `separator` goes between declarations and between variants. */
export function printMessage(message: Message, separator = '\n'): string {
  const lines = message.declarations.map(printDeclaration);
  if (message.type === 'message') {
    const pattern = printPattern(message.pattern);
    if (lines.length === 0 && !startsWithDot(pattern)) return pattern;
    lines.push(`{{${pattern}}}`);
  } else {
    lines.push(`.match ${message.selectors.map(printOperand).join(' ')}`);
    for (const { keys, value } of message.variants)
      lines.push(`${printKeys(keys)} {{${printPattern(value)}}}`);
  }
  return lines.join(separator);
}

export function printDeclaration({ type, name, value }: Declaration): string {
  const expression = printPlaceholder(value);
  return type === 'input' ? `.input ${expression}` : `.local $${name} = ${expression}`;
}

export function printKeys(keys: readonly Key[]): string {
  return keys.map((key) => (key.type === '*' ? '*' : printOperand(key))).join(' ');
}

/** The inside of a pattern, without its `{{ }}`. */
export function printPattern(pattern: Pattern): string {
  let source = '';
  for (const part of pattern)
    source += typeof part === 'string' ? escapeText(part) : printPlaceholder(part);
  return source;
}

export function escapeText(text: string): string {
  // Testing first is several times faster than a replacement that finds nothing.
  return /[\\{}]/.test(text) ? text.replace(/[\\{}]/g, '\\$&') : text;
}

export function printPlaceholder(placeholder: Placeholder): string {
  const words: string[] = [];
  if (placeholder.type === 'markup') {
    const sigil = placeholder.kind === 'close' ? '/' : '#';
    words.push(sigil + placeholder.name + printOptions(placeholder.options));
  } else {
    const { arg, function: fn } = placeholder;
    // A bare `{word}` is valid, but reads as an ICU1 argument that was never converted.
    if (arg)
      words.push(arg.type === 'literal' && !fn ? quoteLiteral(arg.value) : printOperand(arg));
    if (fn) words.push(`:${fn.name}${printOptions(fn.options)}`);
  }
  if (placeholder.attributes) {
    for (const [name, value] of Object.entries(placeholder.attributes)) {
      words.push(value === true ? `@${name}` : `@${name}=${printOperand(value)}`);
    }
  }
  if (placeholder.type === 'markup' && placeholder.kind === 'standalone') words.push('/');
  return `{${words.join(' ')}}`;
}

function printOptions(options: Options | undefined): string {
  if (!options) return '';
  return Object.entries(options)
    .map(([name, value]) => ` ${name}=${printOperand(value)}`)
    .join('');
}

function printOperand(operand: Literal | VariableRef): string {
  if (operand.type === 'variable') return `$${operand.name}`;
  return isUnquotedLiteral(operand.value) ? operand.value : quoteLiteral(operand.value);
}

export function quoteLiteral(value: string): string {
  return `|${value.replace(/[\\|]/g, '\\$&')}|`;
}

/** Markup as HTML and ICU1 write it: `<b>`, `</b>` or `<br/>`. */
export function printTag({ kind, name }: Pick<Markup, 'kind' | 'name'>): string {
  return `<${kind === 'close' ? '/' : ''}${name}${kind === 'standalone' ? '/' : ''}>`;
}
