import { type ErrorCode, FunctionError, type MessageError } from '../errors.js';
import { DEFAULT_HANDLERS } from '../functions/defaults.js';
import { scalarText } from '../functions/options.js';
import { DEFAULT_FUNCTIONS } from '../functions/table.js';
import type { Direction, MessageFunction, ResolvedValue } from '../functions/types.js';
import type {
  Declaration,
  Expression,
  FunctionRef,
  Literal,
  Options,
  VariableRef,
} from '../model.js';
import { normalizeName } from '../names.js';

export type Arguments = Readonly<Record<string, unknown>>;

export interface ResolveOptions {
  locale: string;
  /** Custom functions by name, without the colon. They take precedence over the default ones. */
  functions?: Readonly<Record<string, MessageFunction>> | undefined;
}

/** A value with what the `u:` options said about it. Without `resolved`, it is a fallback. */
export interface Resolution {
  resolved?: ResolvedValue;
  /** No function has seen the value yet. */
  bare?: boolean;
  id?: string | undefined;
  dir?: Direction | undefined;
  /** A fallback that still serves as a selector, one that matches no key. */
  matchesNothing?: boolean;
}

export interface ResolvedOptions {
  options: Record<string, unknown>;
  literalOptions: Set<string>;
  id: string | undefined;
  /** The value of `u:dir`, not yet checked. */
  dir: unknown;
}

/** Resolves the expressions of one message for one set of arguments, and collects the errors. */
export class Resolver {
  readonly errors: MessageError[] = [];
  readonly #declarations: Map<string, Declaration>;
  readonly #values = new Map<string, Resolution>();
  readonly #args: Arguments;
  readonly #options: ResolveOptions;

  constructor(declarations: readonly Declaration[], args: Arguments, options: ResolveOptions) {
    this.#declarations = new Map(
      declarations.map((declaration) => [declaration.name, declaration]),
    );
    this.#args = args;
    this.#options = options;
  }

  report(code: ErrorCode, message: string): void {
    this.errors.push({ code, message });
  }

  /** Records what a function threw. */
  reportThrown(error: unknown, thrower: string): void {
    if (error instanceof FunctionError) return this.report(error.code, error.message);
    const reason =
      error instanceof Error ? error.message : (scalarText(error) ?? 'no reason given');
    this.errors.push({
      code: 'message-function-error',
      message: `${thrower} failed: ${reason}`,
      cause: error,
    });
  }

  expression({ arg, function: fn }: Expression): Resolution {
    const operand = arg && this.#operand(arg);
    return fn ? this.call(fn, operand) : (operand ?? {});
  }

  /** A declaration is evaluated on first use, and at most once. */
  variable(name: string): Resolution {
    if (!this.#declarations.has(name)) return this.#argument(name);
    // A stack of our own, because a chain of declarations can be longer than the call stack.
    const pending = [name];
    for (let next = pending.at(-1); next !== undefined; next = pending.at(-1)) {
      const declaration = this.#declarations.get(next);
      const needed = declaration && this.#firstUnevaluated(declaration);
      if (needed !== undefined) pending.push(needed);
      else {
        pending.pop();
        if (declaration && !this.#values.has(next))
          this.#values.set(next, this.#evaluate(declaration));
      }
    }
    return this.#values.get(name) ?? {};
  }

  options(written: Options = {}): ResolvedOptions {
    const values = new Map<string, unknown>();
    const literalOptions = new Set<string>();
    for (const [name, value] of Object.entries(written)) {
      const { resolved } = this.#operand(value);
      if (resolved) values.set(name, resolved.value);
      else this.report('bad-option', `The option \`${name}\` has no value.`);
      if (value.type === 'literal') literalOptions.add(name);
    }
    const { 'u:id': id, 'u:dir': dir, ...options } = Object.fromEntries(values);
    if (id !== undefined && scalarText(id) === undefined)
      this.report('bad-option', 'The option `u:id` must be text.');
    return { options, literalOptions, id: scalarText(id), dir };
  }

  call({ name, options: written }: FunctionRef, operand: Resolution | undefined): Resolution {
    const { locale, functions } = this.#options;
    const handler =
      functions && Object.hasOwn(functions, name) ? functions[name] : DEFAULT_HANDLERS.get(name);
    if (!handler) {
      this.report('unknown-function', `There is no function \`:${name}\`.`);
      return {};
    }
    if (operand && !operand.resolved) {
      // The conformance suite expects no second error from `:string`, but one from all others.
      if (DEFAULT_FUNCTIONS.get(name)?.operand === 'string') return { matchesNothing: true };
      this.report('bad-operand', `\`:${name}\` has no value to work on.`);
      return {};
    }
    const { options, literalOptions, id, dir: givenDir } = this.options(written);
    const dir = this.#direction(givenDir);
    try {
      const report = this.report.bind(this);
      const resolved: ResolvedValue | null = handler({
        operand: operand?.resolved,
        options,
        literalOptions,
        locale,
        dir,
        report,
      });
      if (typeof resolved !== 'object' || resolved === null)
        throw new TypeError('it returned no value');
      return { resolved, id, dir };
    } catch (error) {
      this.reportThrown(error, `\`:${name}\``);
      return {};
    }
  }

  #firstUnevaluated({ name, value }: Declaration): string | undefined {
    for (const read of [value.arg, ...Object.values(value.function?.options ?? {})]) {
      if (read?.type !== 'variable' || read.name === name) continue;
      if (this.#declarations.has(read.name) && !this.#values.has(read.name)) return read.name;
    }
    return undefined;
  }

  #evaluate({ type, name, value }: Declaration): Resolution {
    if (type === 'local') return this.expression(value);
    const argument = this.#argument(name);
    return value.function ? this.call(value.function, argument) : argument;
  }

  #operand(operand: Literal | VariableRef): Resolution {
    return operand.type === 'variable'
      ? this.variable(operand.name)
      : { resolved: { value: operand.value }, bare: true };
  }

  #argument(name: string): Resolution {
    const key = Object.hasOwn(this.#args, name)
      ? name
      : Object.keys(this.#args).find((given) => normalizeName(given) === name);
    const value = key === undefined ? undefined : this.#args[key];
    if (value !== undefined) return { resolved: { value }, bare: true };
    this.report('unresolved-variable', `No value was given for $${name}.`);
    return {};
  }

  #direction(value: unknown): Direction | undefined {
    if (value === 'ltr' || value === 'rtl' || value === 'auto') return value;
    if (value !== undefined && value !== 'inherit') {
      this.report('bad-option', 'The option `u:dir` must be `ltr`, `rtl`, `auto` or `inherit`.');
    }
    return undefined;
  }
}
