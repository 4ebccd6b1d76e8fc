import { type ErrorCode, FunctionError, type MessageError } from '../errors.js';
import { DEFAULT_HANDLERS } from '../functions/defaults.js';
import { isCompound, scalarText } from '../functions/options.js';
import type {
  Direction,
  MessageFunction,
  PreparedFunction,
  ResolvedValue,
} from '../functions/types.js';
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
  /** The zone of dates whose expression names none. By default, that of the process. */
  timeZone?: string | undefined;
}

/** What lasts from one formatting of a message to the next. */
export interface Scope {
  options: ResolveOptions;
  declarations: ReadonlyMap<string, Declaration>;
  /** The calls of default functions whose options have been checked, and cannot change. */
  prepared: Map<FunctionRef, PreparedCall>;
}

interface PreparedCall extends Pick<Resolution, 'id' | 'dir'> {
  resolve: PreparedFunction;
  /** It serves only for an operand that has these very options. */
  inherited: ResolvedValue['options'];
}

export function scopeOf(declarations: readonly Declaration[], options: ResolveOptions): Scope {
  const byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  return { options, declarations: byName, prepared: new Map() };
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
  /** Whether a placeholder has printed its fallback. */
  fellBack = false;
  readonly #scope: Scope;
  readonly #args: Arguments;
  #values: Map<string, Resolution> | undefined;

  constructor(scope: Scope, args: Arguments) {
    this.#scope = scope;
    this.#args = args;
  }

  readonly report = (code: ErrorCode, message: string): void => {
    this.errors.push({ code, message });
  };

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
    const { declarations } = this.#scope;
    if (!declarations.has(name)) return this.#argument(name);
    const values = (this.#values ??= new Map<string, Resolution>());
    // A stack of our own, because a chain of declarations can be longer than the call stack.
    const pending = values.has(name) ? [] : [name];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const declaration = declarations.get(next);
      const needed = declaration && this.#firstUnevaluated(declaration);
      if (needed !== undefined) pending.push(next, needed);
      else if (declaration) values.set(next, this.#evaluate(declaration));
    }
    return values.get(name) ?? {};
  }

  /** The argument of that name, as it was given. */
  given(name: string): unknown {
    const key = Object.hasOwn(this.#args, name)
      ? name
      : Object.keys(this.#args).find((given) => normalizeName(given) === name);
    return key === undefined ? undefined : this.#args[key];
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

  call(fn: FunctionRef, operand: Resolution | undefined): Resolution {
    const known = this.#scope.prepared.get(fn);
    const given = operand?.resolved;
    try {
      if (!known || !given || given.options !== known.inherited || isCompound(given.value))
        return this.#callAfresh(fn, operand);
      return { resolved: known.resolve(given, this.report), id: known.id, dir: known.dir };
    } catch (error) {
      this.reportThrown(error, `\`:${fn.name}\``);
      return {};
    }
  }

  #callAfresh(fn: FunctionRef, operand: Resolution | undefined): Resolution {
    const { name } = fn;
    const { locale, timeZone, functions } = this.#scope.options;
    const isCustom = functions && Object.hasOwn(functions, name);
    const custom = isCustom ? functions[name] : undefined;
    const prepare = isCustom ? undefined : DEFAULT_HANDLERS.get(name);
    const { report, errors } = this;
    if (!custom && !prepare) {
      report('unknown-function', `There is no function \`:${name}\`.`);
      return {};
    }
    const given = operand?.resolved;
    if (operand && !given) {
      // The conformance suite expects no second error from `:string`, but one from all others.
      if (name === 'string') return { matchesNothing: true };
      report('bad-operand', `\`:${name}\` has no value to work on.`);
      return {};
    }

    const knownErrors = errors.length;
    const { options, literalOptions, id, dir: givenDir } = this.options(fn.options);
    const dir = this.#direction(givenDir);
    const call = { operand: given, options, literalOptions, locale, timeZone, dir, report };
    const resolve = prepare?.(call);
    // Options can be known by their identity only if they are frozen, as a default function's are.
    const isFixed =
      errors.length === knownErrors &&
      literalOptions.size === Object.keys(fn.options ?? {}).length &&
      Object.isFrozen(given?.options) &&
      !isCompound(given?.value);
    if (resolve && isFixed)
      this.#scope.prepared.set(fn, { resolve, inherited: given?.options, id, dir });

    const resolved = resolve ? resolve(given, report) : custom?.(call);
    if (typeof resolved !== 'object' || resolved === null)
      throw new TypeError('it returned no value');
    return { resolved, id, dir };
  }

  #firstUnevaluated({ name, value }: Declaration): string | undefined {
    const options = value.function?.options;
    for (const read of options ? [value.arg, ...Object.values(options)] : [value.arg]) {
      if (read?.type !== 'variable' || read.name === name) continue;
      if (this.#scope.declarations.has(read.name) && !this.#values?.has(read.name))
        return read.name;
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
    const value = this.given(name);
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
