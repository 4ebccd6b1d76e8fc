import { type Annotations, annotationOf, declaredAnnotations } from '../../engine/annotations.js';
import type { Expression, Pattern } from '../../engine/model.js';
import type { Span } from '../../engine/tree.js';
import { type Context, type ConvertFinding, finding, Refusal } from '../types.js';
import type { Counterpart } from '../verify/verify.js';
import { escapeIcu1 } from './escape.js';
import type { Icu1Names } from './names.js';
import type { Column } from './nest.js';
import { printTag, type Sayable } from './sayable.js';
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
  readonly #choices = new Map<Expression, Choice>();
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
    const nearest = around.findLast(({ kind }) => kind !== 'string');
    const isDirect = nearest === around.at(-1);
    const counted = dialect.count === 'nested' || (dialect.count === 'direct' && isDirect);
    const inPlural = nearest !== undefined && (isDirect || dialect.quoting === 'closed');

    const pieces = pattern.map((part, index) => {
      if (typeof part === 'string') {
        const endsMessage = around.length === 0 && index === pattern.length - 1;
        return escapeIcu1(part, { inPlural, endsMessage }, dialect);
      }
      const span = this.#spans.get(part) ?? { start: 0, end: 0 };
      if (part.type === 'expression')
        return this.#expression(part, span, counted ? nearest : undefined);
      return printTag({ kind: part.kind, name: this.#names.of('tags', part.name, span) });
    });
    return pieces.join('');
  }

  /** `counted` is the selection that a `#` would print here. */
  #expression(written: Expression, span: Span, counted: Column | undefined): string {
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
    const choice = this.#choices.get(written) ?? chooseStyle(expression, input, this.#context);
    const { style, isExact, example } = choice;
    const isCount = offset !== 0 || (style.format === 'number' && !style.style);
    if (isCount && counted?.argument === name && counted.offset === offset) return '#';
    if (offset !== 0) {
      if (dialect.count !== 'never') return `{${name}, plural, offset:${-offset} other {#}}`;
      const message = `The ${dialect.name} dialect has no offset. Pass the smaller number as an argument.`;
      throw new Refusal(span, message);
    }

    const text = printArgument(name, style, dialect.grammar === 'java' ? ',' : ', ');
    if (example && !this.#choices.has(written)) {
      const message = `The ${dialect.name} dialect cannot print this the same way. The closest is \`${text}\`: ${example.value} was printed ${example.mf2}, and is now printed ${example.icu1}. Check the result, or format the value in code.`;
      this.#findings.push(finding('convert/approximate', span, message));
    }
    this.#choices.set(written, choice);
    this.counterparts.set(printArgument(name, style), { pattern: [expression], isExact });
    return text;
  }
}
