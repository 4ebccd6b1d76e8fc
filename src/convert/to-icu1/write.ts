import { type Annotations, annotationOf, declaredAnnotations } from '../../engine/annotations.js';
import { kept } from '../../util/cache.js';
import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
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
import { asCount, type Choice, chooseStyle, type Setting, type Style } from './styles.js';

const BARE_NUMBER =
  'A number in a bare argument such as this one will no longer be formatted for the locale: in English, 1,000 becomes 1000. Give it `:number` where it should be.';

/** A selection that a pattern stands in. */
export type Enclosing = Pick<
  Column,
  'argument' | 'kind' | 'offset' | 'input' | 'function' | 'options'
>;

export function printArgument(name: string, { format, style }: Style, separator = ', '): string {
  return `{${[name, format, style?.trim()].filter(Boolean).join(separator)}}`;
}

/** Writes the patterns of one message as ICU1. */
export class PatternWriter {
  /** The MF2 behind each argument that was written, by `printArgument`. */
  readonly counterparts = new Map<string, Counterpart>();
  /** The arguments that must be numbers, if the runtime refuses to print one as it is. */
  readonly #numbers: ReadonlySet<string | undefined>;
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
    this.#numbers = context.dialect.castsArguments ? numbersIn(sayable, this.#declared) : new Set();
    this.#names = names;
    this.#context = context;
    this.#findings = findings;
  }

  /** `around` holds the selections that enclose the pattern, outermost first. */
  write(pattern: Pattern, around: readonly Enclosing[]): string {
    const { dialect } = this.#context;
    const quotesCount =
      dialect.quoting === 'closed' ? around.some(isPlural) : isPlural(around.at(-1));

    const pieces = pattern.map((part, index) => {
      if (typeof part === 'string') {
        const endsMessage = around.length === 0 && index === pattern.length - 1;
        const startsBranch = around.length > 0 && index === 0;
        return escapeIcu1(part, { inPlural: quotesCount, endsMessage, startsBranch }, dialect);
      }
      const span = this.#spans.get(part) ?? { start: 0, end: 0 };
      if (part.type === 'expression') return this.#expression(part, span, around);
      return printTag({ kind: part.kind, name: this.#names.of('tags', part.name, span) });
    });
    return pieces.join('');
  }

  #expression(written: Expression, span: Span, around: readonly Enclosing[]): string {
    const { dialect } = this.#context;
    const { input = '', offset, function: fn, options } = annotationOf(written, this.#declared);
    const name = this.#names.of('arguments', input, span);
    if (fn === undefined && this.#numbers.has(input))
      return printArgument(name, { format: 'number' });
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
    const choice =
      offset === 0
        ? this.#choose(expression, input, around)
        : asCount(expression, input, this.#context);
    const { style, isExact, example } = choice;
    const text = this.#print(choice, { name, offset }, span, around);
    if (example && !this.#reported.has(span)) {
      this.#reported.add(span);
      const remedy =
        dialect.name === 'flutter'
          ? 'give the placeholder a `type` and a `format` in the ARB metadata'
          : 'format the value in code';
      const message = `The ${dialect.name} dialect cannot print this the same way. The closest is \`${text}\`: ${example.value} was printed ${example.mf2}, and is now printed ${example.icu1}. Check the result, or ${remedy}.`;
      this.#findings.push(finding('convert/approximate', span, message));
    }
    if (offset === 0)
      this.counterparts.set(printArgument(name, style), { pattern: [expression], isExact });
    return text;
  }

  #print(
    { style, isPattern }: Choice,
    { name, offset }: { name: string; offset: number },
    span: Span,
    around: readonly Enclosing[],
  ): string {
    const { dialect } = this.#context;
    const counted = countedIn(around, dialect);
    const isCount = style.format === 'number' && !style.style;
    if (isCount && counted?.argument === name && counted.offset === offset) return '#';
    if (offset !== 0) {
      if (dialect.count !== 'never') return `{${name}, plural, offset:${-offset} other {#}}`;
      const message = `The ${dialect.name} dialect has no offset. Pass the smaller number as an argument.`;
      throw new Refusal(span, message);
    }
    const doublesApostrophes = dialect.grammar === 'java' && dialect.quoting === 'never';
    const quoted = doublesApostrophes
      ? style.style?.replaceAll("''", "'")
      : hashIsCount(around, dialect) && style.style?.replace(/#+/g, "'$&'");
    const separator = dialect.grammar === 'java' || isPattern ? ',' : ', ';
    return printArgument(name, quoted ? { ...style, style: quoted } : style, separator);
  }

  #choose(expression: Expression, input: string, around: readonly Enclosing[]): Choice {
    const way = (name: string | undefined, options = {}) => JSON.stringify([name, options]);
    const shown = way(expression.function?.name, expression.function?.options);
    const ways = around
      .filter((column) => column.input === input)
      .map((column) => way(column.function, column.options));
    const setting: Setting = {
      selected:
        ways.length === 0 ? undefined : ways.every((each) => each === shown) ? 'alike' : 'apart',
      hashIsCount: hashIsCount(around, this.#context.dialect),
    };
    const identity = `${printPlaceholder(expression)} ${setting.selected} ${setting.hashIsCount}`;
    return kept(this.#choices, identity, () =>
      chooseStyle(expression, input, setting, this.#context),
    );
  }
}

/** The inputs that some declaration or placeholder hands to a numeric function. */
function numbersIn({ spans }: Sayable, declared: Annotations): Set<string | undefined> {
  const shown = [...spans.keys()].flatMap((part) =>
    part.type === 'expression' ? annotationOf(part, declared) : [],
  );
  const numeric = [...declared.values(), ...shown].filter(
    ({ function: name = '' }) => DEFAULT_FUNCTIONS.get(name)?.operand === 'number',
  );
  return new Set(numeric.map(({ input }) => input));
}

function hashIsCount(around: readonly Enclosing[], { count }: Dialect): boolean {
  return count === 'nested' && around.some(isPlural);
}

function isPlural(column: Enclosing | undefined): boolean {
  return column !== undefined && column.kind !== 'string';
}

/** The selection whose number a `#` would print. */
function countedIn(around: readonly Enclosing[], { count }: Dialect): Enclosing | undefined {
  const within = { nested: around, direct: around.slice(-1), never: [] }[count];
  return within.findLast(isPlural);
}
