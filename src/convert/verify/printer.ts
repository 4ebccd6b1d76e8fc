import { compileMessage, expressionText, selectPattern } from '../../engine/format/format.js';
import { type Arguments, Resolver } from '../../engine/format/resolver.js';
import type { Markup, Message } from '../../engine/model.js';
import { printTag } from '../../engine/print.js';

/** Markup as text, so that it is compared too. */
export function markupText(markup: Pick<Markup, 'kind' | 'name'>): string {
  return `⟦${printTag(markup).slice(1, -1)}⟧`;
}

/** A function that gives what the message prints for some arguments. */
export function printerFor(message: Message, locale: string): (args: Arguments) => string {
  const compiled = compileMessage(message, { locale, bidiIsolation: 'none' });
  return (args) => {
    const resolver = new Resolver(compiled, args);
    let text = '';
    for (const part of selectPattern(compiled, resolver)) {
      if (typeof part === 'string') text += part;
      else
        text +=
          part.type === 'markup' ? markupText(part) : expressionText(part, compiled, resolver);
    }
    // Other errors follow from custom functions, and from samples of the wrong type.
    const error = resolver.errors.find(({ code }) => code === 'bad-option');
    return error ? `${text} (${error.message})` : text;
  };
}
