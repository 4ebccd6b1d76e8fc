import type { Span } from '../../engine/tree.js';
import { applySplices, type Splice } from '../../formats/splice.js';

/** A message in the syntax of a draft from 2022 to 2024. */
export interface Draft {
  /** The first thing that today's syntax lacks. */
  span: Span;
  kind: 'let' | 'keyword' | 'when' | 'selector' | 'braces' | 'markup';
  /** Undefined when the rest of the message cannot be made out. */
  rewritten: string | undefined;
}

interface Token extends Span {
  text: string;
}

const TOKEN = /\s*(\{|=|\|(?:\\.|[^\\|])*\||[^\s{}=]+)/y;

/** Reads declarations, then a pattern or a matcher, in the spelling of any draft. */
export function readStatements(text: string): Draft | undefined {
  const isWrapped = /^\s*\{\{/.test(text) && text.trimEnd().endsWith('}}');
  const offset = isWrapped ? text.indexOf('{{') + 2 : 0;
  const body = isWrapped ? text.slice(offset, text.lastIndexOf('}}')) : text;
  const tokens = tokenize(body);
  const rewrite = tokens && new Rewrite(body, tokens, isWrapped || /^\s*\./.test(body));
  if (!rewrite?.message() || !rewrite.first) return undefined;
  const { kind, start, end } = rewrite.first;
  const span = { start: start + offset, end: end + offset };
  const rewritten = applySplices(body, rewrite.edits);
  return { span, kind, rewritten: isWrapped ? rewritten.trim() : rewritten };
}

/** Walks the tokens of a draft message, and notes the edits that bring it up to date. */
class Rewrite {
  readonly edits: Splice[] = [];
  first: (Span & Pick<Draft, 'kind'>) | undefined;
  readonly #text: string;
  readonly #tokens: Token[];
  /** Drafts with dotted keywords, or with `{{ }}` around it all, had double braces on patterns. */
  readonly #doubleBraces: boolean;
  /** Variables that a declaration binds or reads, and that `.input` thus cannot bind any more. */
  readonly #taken = new Set<string>();
  #index = 0;

  constructor(text: string, tokens: Token[], doubleBraces: boolean) {
    this.#text = text;
    this.#tokens = tokens;
    this.#doubleBraces = doubleBraces;
  }

  /** False when the tokens do not make a message. */
  message(): boolean {
    for (let word; (word = this.#take(/^\.?(?:let|local|input)$/));) {
      if (!this.#declaration(word)) return false;
    }
    const match = this.#take(/^\.?match$/);
    return (match ? this.#matcher(match) : this.#pattern()) && this.#index === this.#tokens.length;
  }

  #declaration(word: Token): boolean {
    const isInput = word.text.endsWith('input');
    const variable = isInput ? undefined : this.#take(/^\$/);
    if (!isInput && !(variable && this.#take(/^=$/))) return false;
    const value = this.#take(/^\{/);
    if (!value) return false;
    const kind = word.text.endsWith('let') ? 'let' : 'keyword';
    // `let $n = {$n :number}` annotated an argument, which is now the job of `.input`.
    if (kind === 'let' && /^\{\s*(\$[^\s:}]+)/.exec(value.text)?.[1] === variable?.text) {
      this.#replace({ ...word, end: value.start }, '.input ', kind);
    } else this.#replace(word, isInput ? '.input' : '.local', kind);
    for (const name of variablesIn(this.#text.slice(word.end, value.end))) this.#taken.add(name);
    return true;
  }

  #matcher(keyword: Token): boolean {
    const declarations: string[] = [];
    const isDotted = keyword.text.startsWith('.');
    if (!isDotted) this.#mark(keyword, 'when');
    for (let selector; (selector = this.#take(/^[{$]/));) {
      if (selector.text.startsWith('$')) continue;
      const space = /\s/.test(this.#text.charAt(selector.start - 1)) ? '' : ' ';
      const gap = /[\s{]/.test(this.#text.charAt(selector.end)) ? '' : ' ';
      this.#replace(selector, space + this.#declare(selector.text, declarations) + gap, 'selector');
    }
    const separator = this.#text.trim().includes('\n') ? '\n' : ' ';
    this.edits.push({ ...keyword, text: [...declarations, '.match'].join(separator) });

    do {
      const when = this.#take(/^\.?when$/);
      const key = this.#take(/^[^{=]/);
      if (!key) return false;
      if (when) this.#replace({ ...when, end: key.start }, '', 'when');
      else if (!isDotted && !this.#text.includes('*')) return false;
      while (this.#take(/^[^{=]/));
      if (!this.#pattern()) return false;
    } while (this.#index < this.#tokens.length);
    return true;
  }

  /** Gives the variable to select on in place of an expression. */
  #declare(expression: string, declarations: string[]): string {
    const [, variable, rest] = /^\{\s*(\$[^\s:}]+)\s*(.?)/s.exec(expression) ?? [];
    if (variable && rest === '}') return variable;
    let name = variable ?? '$selector';
    if (variable && !this.#taken.has(variable)) declarations.push(`.input ${expression}`);
    else {
      const used = new Set([...this.#taken, ...variablesIn(this.#text)]);
      const base = name;
      for (let suffix = 2; used.has(name); suffix++) name = base + suffix;
      declarations.push(`.local ${name} = ${expression}`);
    }
    for (const taken of [name, ...variablesIn(expression)]) this.#taken.add(taken);
    return name;
  }

  #pattern(): boolean {
    const token = this.#take(/^\{/);
    if (!token) return false;
    const { text } = token;
    // `{{$n}}` is one placeholder in single braces, and `{{files}}` is text in double ones.
    const isDouble =
      groupEnd(text, 1) === text.length - 1 &&
      (this.#doubleBraces || !/^\{\{\s*[$:|+-]/.test(text));
    if (!isDouble) this.edits.push({ ...token, text: `{${text}}` });
    return true;
  }

  #take(shape: RegExp): Token | undefined {
    const token = this.#tokens[this.#index];
    if (!token || !shape.test(token.text)) return undefined;
    this.#index++;
    return token;
  }

  #replace(token: Token, text: string, kind: Draft['kind']): void {
    if (token.text === text) return;
    this.#mark(token, kind);
    this.edits.push({ ...token, text });
  }

  #mark({ start, text }: Token, kind: Draft['kind']): void {
    this.first ??= { start, end: start + text.length, kind };
  }
}

/** Words, `=`, quoted literals and balanced `{…}` groups. Undefined if anything else is left. */
function tokenize(text: string): Token[] | undefined {
  const tokens: Token[] = [];
  const length = text.trimEnd().length;
  for (let position = 0; position < length;) {
    TOKEN.lastIndex = position;
    const word = TOKEN.exec(text)?.[1];
    if (word === undefined) return undefined;
    const start = TOKEN.lastIndex - word.length;
    const end = word === '{' ? groupEnd(text, start) : TOKEN.lastIndex;
    if (end === undefined) return undefined;
    tokens.push({ start, end, text: text.slice(start, end) });
    position = end;
  }
  return tokens;
}

/** The end of the balanced braces that open at `start`. */
export function groupEnd(text: string, start: number): number | undefined {
  if (text[start] !== '{') return undefined;
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return undefined;
}

function variablesIn(text: string): string[] {
  return text.match(/\$[^\s:={}]+/g) ?? [];
}
