import type { Span } from '../../engine/tree.js';
import { isOrdinary, type Names, numberBehind, unusedName } from '../names.js';
import type { Context } from '../types.js';
import { type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';

const FORBIDDEN = { arguments: /[\p{Pattern_Syntax}]/gu, tags: /\+/g };

/** Gives MF2 names their ICU1 ones, and keeps the way back for the verification. */
export class Icu1Names {
  readonly back: Names = { arguments: new Map(), tags: new Map() };
  readonly #chosen = new Map<string, string>();
  readonly #taken: Set<string>;
  readonly #context: Context;
  readonly #findings: ConvertFinding[];

  constructor(taken: Iterable<string>, context: Context, findings: ConvertFinding[]) {
    this.#taken = new Set(taken);
    this.#context = context;
    this.#findings = findings;
  }

  of(kind: keyof Names, name: string, span: Span): string {
    const known = this.#chosen.get(`${kind} ${name}`);
    if (known !== undefined) return known;
    const chosen = this.#choose(kind, name, span);
    this.#chosen.set(`${kind} ${name}`, chosen);
    if (chosen === name) return name;

    this.back[kind].set(chosen, name);
    const change =
      kind === 'tags' ? `\`{#${name}}\` is now \`<${chosen}>\`` : `$${name} is now \`{${chosen}}\``;
    const message = `${change}. Calling code must use \`${chosen}\`.`;
    this.#findings.push(finding('convert/renamed', span, message));
    return chosen;
  }

  #choose(kind: keyof Names, name: string, span: Span): string {
    const { grammar, tags, plainWords, name: dialect } = this.#context.dialect;
    // Flutter's names become those of Dart parameters.
    const takesNumbers = kind === 'tags' ? tags === 'paired' : !plainWords;
    const number = takesNumbers ? numberBehind(name, kind) : undefined;
    if (number !== undefined) return number;
    if (kind === 'arguments' && grammar === 'java') {
      const message = `Java's arguments have numbers, not names. Rename $${name} to $arg0, $arg1 and so on, in every locale.`;
      throw new Refusal(span, message);
    }
    const allowed = name.replace(FORBIDDEN[kind], '_');
    if (kind === 'arguments' && plainWords && !isOrdinary(allowed)) {
      const message = `The ${dialect} dialect takes only ASCII letters, digits and underscores in a name. Rename $${name}, in every locale.`;
      throw new Refusal(span, message);
    }
    return allowed === name ? name : unusedName(allowed, this.#taken);
  }
}
