/** The `plural=` of a gettext header: a small part of C, on unsigned numbers. */
export type Formula = (n: bigint) => bigint;

type Operation = (left: Formula, right: Formula) => Formula;

const truth = (holds: boolean) => (holds ? 1n : 0n);
const arithmetic =
  (operate: (a: bigint, b: bigint) => bigint): Operation =>
  (left, right) =>
  (n) =>
    BigInt.asUintN(64, operate(left(n), right(n)));
const comparison = (holds: (a: bigint, b: bigint) => boolean) =>
  arithmetic((a, b) => truth(holds(a, b)));

/** From the loosest to the tightest. */
const LEVELS: readonly Partial<Record<string, Operation>>[] = [
  { '||': (left, right) => (n) => truth(left(n) !== 0n || right(n) !== 0n) },
  { '&&': (left, right) => (n) => truth(left(n) !== 0n && right(n) !== 0n) },
  { '==': comparison((a, b) => a === b), '!=': comparison((a, b) => a !== b) },
  {
    '<': comparison((a, b) => a < b),
    '>': comparison((a, b) => a > b),
    '<=': comparison((a, b) => a <= b),
    '>=': comparison((a, b) => a >= b),
  },
  { '+': arithmetic((a, b) => a + b), '-': arithmetic((a, b) => a - b) },
  {
    '*': arithmetic((a, b) => a * b),
    '/': arithmetic((a, b) => a / b),
    '%': arithmetic((a, b) => a % b),
  },
];

const TOKENS = /\d+|[=!<>]=|&&|\|\||[^ \t]/g;

/** Gives the formula, or the offset at which gettext could read no further. */
export function parseFormula(text: string): Formula | number {
  const tokens = [...text.matchAll(TOKENS)];
  let next = 0;
  const peek = () => tokens[next]?.[0] ?? '';
  const take = (token: string) => peek() === token && ++next > 0;

  function conditional(): Formula | undefined {
    const test = binary(0);
    if (!test || !take('?')) return test;
    const yes = conditional();
    const no = yes && take(':') ? conditional() : undefined;
    return yes && no && ((n) => (test(n) === 0n ? no(n) : yes(n)));
  }

  function binary(level: number): Formula | undefined {
    const operations = LEVELS[level];
    if (!operations) return operand();
    let left = binary(level + 1);
    for (let operation; left && (operation = operations[peek()]);) {
      next++;
      const right = binary(level + 1);
      left = right && operation(left, right);
    }
    return left;
  }

  function operand(): Formula | undefined {
    if (take('n')) return (n) => n;
    if (take('!')) {
      const inner = operand();
      return inner && ((n) => truth(inner(n) === 0n));
    }
    if (take('(')) {
      const inner = conditional();
      return inner && take(')') ? inner : undefined;
    }
    if (!/^\d/.test(peek())) return undefined;
    const value = BigInt(peek());
    next++;
    return () => value;
  }

  const formula = conditional();
  return formula && next === tokens.length ? formula : (tokens[next]?.index ?? text.length);
}

/** Enough to reach every form of every language, but for those of millions. */
const LARGEST_SAMPLE = 200;

/** By the index of each form of a `Plural-Forms`, counts that take it. None for a rule with a fault. */
export function numbersByForm(rule: string): Partial<Record<number, number[]>> {
  const formula = parseFormula(/plural=([^;]*)/.exec(rule)?.[1] ?? '');
  if (typeof formula === 'number') return {};
  const numbers: Partial<Record<number, number[]>> = {};
  try {
    for (let n = 0; n <= LARGEST_SAMPLE; n++) (numbers[Number(formula(BigInt(n)))] ??= []).push(n);
  } catch {
    // It divides by zero.
    return {};
  }
  return numbers;
}
