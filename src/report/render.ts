import type { MessageError } from '../engine/errors.js';
import { formatMessage } from '../engine/format/format.js';
import type { Arguments } from '../engine/format/resolver.js';
import type { Message } from '../engine/model.js';
import { toModel } from '../engine/to-model.js';
import type { Span } from '../engine/tree.js';
import { parseAndValidate } from '../engine/validate.js';
import type { Diagnostic, Finding } from '../project/types.js';
import { jsonText } from './json-text.js';
import { withoutControls } from './text.js';
import { variantsTable } from './variants-table.js';

/** The message to render, and a way to point into the place that it came from. */
export interface Subject {
  source: string;
  locale: string;
  place: (finding: Finding, span: Span) => Diagnostic;
}

interface View {
  parts?: boolean;
  variants?: boolean;
  bidi?: boolean;
  onTerminal: boolean;
}

/** What `mf2 render` prints, and the errors that came up. An invalid message prints nothing. */
export function render(
  { source, locale, place }: Subject,
  args: Arguments,
  view: View,
): { output: string; diagnostics: Diagnostic[] } {
  const toFinding = ({ code, message }: MessageError): Finding => ({
    rule: code,
    severity: 'error',
    message,
  });
  const { tree, errors: invalid } = parseAndValidate(source);
  if (invalid.length > 0)
    return { output: '', diagnostics: invalid.map((error) => place(toFinding(error), error)) };

  const { text, errors } = view.variants
    ? variantsTable(toModel(tree), locale, args)
    : formatted(toModel(tree), locale, args, view);
  // An error of formatting belongs to the message as a whole, so a code frame would add nothing.
  const diagnostics = errors.map((error) => ({
    ...place(toFinding(error), tree),
    lineText: undefined,
  }));
  return { output: `${text}\n`, diagnostics };
}

function formatted(message: Message, locale: string, args: Arguments, view: View) {
  const { text, parts, errors } = formatMessage(message, args, {
    locale,
    bidiIsolation: view.bidi ? 'default' : 'none',
  });
  if (view.parts) return { text: jsonText(parts, 2), errors };
  return { text: view.onTerminal ? withoutControls(text) : text, errors };
}
