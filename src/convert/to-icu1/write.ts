import { type Annotations, annotationOf, declaredAnnotations } from '../../engine/annotations.js';
import { kept } from '../../util/cache.js';
import type { Expression, Pattern } from '../../engine/model.js';
import { printPlaceholder, printTag } from '../../engine/print.js';
import type { Span } from '../../engine/tree.js';
import type { Dialect } from '../../icu1/dialects.js';
import type { Context } from '../types.js';
import { type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';
import type { Counterpart } from '../verify/verify.js';
import { escapeIcu1 } from './escape.js';
import type { Icu1Names } from './names.js';
import type { Column } from './nest.js';
import type { Sayable } from './sayable.js';
import { type Choice, chooseStyle, type Style } from './styles.js';

const BARE_NUMBER =
  'A number in a bare argument such as this one will no longer be formatted for the locale: in English, 1,000 becomes 1000. Give it `:number` where it should be.';

export function printArgument(name: string, { format, style }: Style, separator = ', '): string {
  return `{${[name, format, style].filter(Boolean).join(separator)}}`;
}

/** Writes the patterns of one message as ICU1. */
export class PatternWriter {
  /** The MF2 behind each argument that was written, by `printArgument`. */
  readonly counterparts = new Map<string, Counterpart>();
  readonly #choices = new Map<string, Choice>();
  readonly #reported = new Set<Span>();
  readonly #declared: Annotations;
  readonly #spans: Sayable['spans'];
  readonly #names: Icu1Names;
  readonly #context: Context;
  readonly #findings: ConvertFinding[];

  constructor(sayable: Sayable, names: Icu1Names, context: Context, findings: ConvertFinding[]) {
    this.#declared = declaredAnnotations(sayable.message.declarations);
    this.#spans = sayable.spans;
    this.#names = names;
    this.#context = context;
    this.#findings = findings;
  }

  /** `around` holds the selections that enclose the pattern, outermost first. */
  write(pattern: Pattern, around: readonly Column[]): string {
    const { dialect } = this.#context;
    const quotesCount =
      dialect.quoting === 'closed' ? around.some(isPlural) : isPlural(around.at(-1));

    const pieces = pattern.map((part, index) => {
      if (typeof part === 'string') {
        const endsMessage = around.length === 0 && index === pattern.length - 1;
        return escapeIcu1(part, { inPlural: quotesCount, endsMessage }, dialect);
      }
      const span = this.#spans.get(part) ?? { start: 0, end: 0 };
      if (part.type === 'expression') return this.#expression(part, span, around);
      return printTag({ kind: part.kind, name: this.#names.of('tags', part.name, span) });
    });
    return pieces.join('');
  }

  #expression(written: Expression, span: Span, around: readonly Column[]): string {
    const { dialect } = this.#context;
    const { input = '', offset, function: fn, options } = annotationOf(written, this.#declared);
    const name = this.#names.of('arguments', input, span);
    if (fn === undefined || fn === 'string') {
      if (!fn && !dialect.formatsBareNumbers)
        this.#findings.push(finding('convert/bare-number', span, BARE_NUMBER));
      return printArgument(name, {});
    }

    const { select: _, ...shown } = options;
    const expression: Expression = {
      ...written,
      arg: { type: 'variable', name: input },
      function: { type: 'function', name: fn, options: shown },
    };
    const choice = this.#choose(expression, input, around);
    const { style, isExact, example } = choice;
    const counted = countedIn(around, dialect);
    const isCount = offset !== 0 || (style.format === 'number' && !style.style);
    if (isCount && counted?.argument === name && counted.offset === offset) return '#';
    if (offset !== 0) {
      if (dialect.count !== 'never') return `{${name}, plural, offset:${-offset} other {#}}`;
      const message = `The ${dialect.name} dialect has no offset. Pass the smaller number as an argument.`;
      throw new Refusal(span, message);
    }

    const text = printArgument(name, style, dialect.grammar === 'java' ? ',' : ', ');
    if (example && !this.#reported.has(span)) {
      this.#reported.add(span);
      const message = `The ${dialect.name} dialect cannot print this the same way. The closest is \`${text}\`: ${example.value} was printed ${example.mf2}, and is now printed ${example.icu1}. Check the result, or format the value in code.`;
      this.#findings.push(finding('convert/approximate', span, message));
    }

    this.counterparts.set(printArgument(name, style), { pattern: [expression], isExact });
    return text;
  }

  #choose(expression: Expression, input: string, around: readonly Column[]): Choice {
    const way = (name: string | undefined, options = {}) => JSON.stringify([name, options]);
    const shown = way(expression.function?.name, expression.function?.options);
    const isSelectedApart = around.some(
      (column) => column.input === input && way(column.function, column.options) !== shown,
    );
    const identity = `${printPlaceholder(expression)} ${isSelectedApart}`;
    return kept(this.#choices, identity, () =>
      chooseStyle(expression, input, isSelectedApart, this.#context),
    );
  }
}

function isPlural(column: Column | undefined): boolean {
  return column !== undefined && column.kind !== 'string';
}

/** The selection whose number a `#` would print. */
function countedIn(around: readonly Column[], { count }: Dialect): Column | undefined {
  const within = { nested: around, direct: around.slice(-1), never: [] }[count];
  return within.findLast(isPlural);
}
