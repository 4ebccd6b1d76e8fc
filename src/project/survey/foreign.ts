import type { Span } from '../../engine/tree.js';
import type { Entry } from '../../formats/types.js';

/** What a message shows of the syntax that it is written in. */
export type Sign =
  /** `braces` is `{name}` or `{0}`, which ICU1 shares with many others. */
  | { kind: 'mf2' | 'icu1' | 'braces'; span: Span }
  | { kind: 'foreign'; span: Span; syntax: string; isFlagged?: boolean };

export const PERCENT_NUMBER = 'the `%1` of Qt and others';
const DOLLAR_NUMBER = 'the `$1` of MediaWiki and browser extensions';
const NAME_IN_DOLLARS = /(?<![\w$])\$[A-Za-z_]\w*\$/;

/** Placeholders that are neither ICU1 nor MF2. The first that matches names the syntax. */
const FOREIGN_SYNTAXES: readonly [name: string, placeholder: RegExp][] = [
  ['Go templates', /\{\{-?\s*(?:\.[A-Za-z]|(?:if|range|with|printf|template)\s+[."$])[^{}]*\}\}/],
  [
    'the `{{name}}` of i18next and others',
    // `'{{name'}}` is how ICU1 quotes the braces.
    /\{\{(?!(?<='..)[^{}]*'\})[-\s]*[\p{L}\p{N}_][^{}]*\}\}|\$t\([\w.:-]+/u,
  ],
  ['the `%{name}` of Ruby and Elixir', /%\{\w+\}|%<\w+>[sdf]/],
  ['Symfony’s `%name%`', /(?<![\w%])%(?![\dA-F]{2}%|[sd]%)[A-Za-z_][\w.]*%/],
  ['Symfony’s intervals', /^\s*\{\d+\}[^|]*\|\s*(?:\{\d+\}|[[\]]\d+,)/],
  [
    'printf',
    /(?<![\w%])%(?:\d+\$|\(\w+\)|\[\d\])?[-+0#]?\d*(?:\.\d+)?l{0,2}[sdifuv@](?![A-Za-z\d])/,
  ],
  [PERCENT_NUMBER, /(?<![\w%])%[01](?![\w$%]|[.,]\d)/],
  [DOLLAR_NUMBER, /(?<![\w$])\$1(?![\w/]|[.,]\d)/],
  [DOLLAR_NUMBER, NAME_IN_DOLLARS],
  [
    'the `{}` of Python’s `str.format` and others',
    /(?<![\\'{])\{(?:\w*(?::[<>^,.\d][^\s{}]*|![rsa]))?\}(?!')/,
  ],
];

/** The PO flags that stand for ICU1. Any other `…-format` names another syntax. */
const OUR_FLAGS = /^(?:no-.*|java-format|icu.*)$/;
export const isJavaFormat = ({ formatFlags }: Entry) =>
  formatFlags?.includes('java-format') ?? false;
const FLAG_NAMES = new Map([
  ['python-brace-format', 'Python’s `str.format`'],
  ['elixir-format', 'the `%{name}` of Ruby and Elixir'],
]);

const MF2 =
  /(?<![{\\$])\{\s*(?:\$[\p{L}_]|[#/][\p{L}_]|\||:[a-z]{4})|^\s*(?:\.(?:input\s*\{|(?:local|match)\s)|\{\{\{\s*\$)/u;
/** The whole message is `{{text}}`, which is MF2 whatever else it might be. */
const QUOTED_PATTERN = /^\s*\{\{[^{}]*\}\}\s*$/;
const ICU1 =
  /(?<![{\\])\{\s*[\w.-]+\s*,\s*(?:plural|select|selectordinal|choice|number|date|time|spellout|ordinal)\s*[,}]/;
export const FLUENT = 'Fluent';
/** A selector, a built-in function or a term. Its `{ $name }` is MF2 too. */
const FLUENT_ONLY = /\{\s*(?:\$[\w-]+\s*->|[A-Z]{2,}\(\s*\$|-[a-z][\w-]*\s*[(}])/;
const BRACES = /(?<!\\)\{\s*[\p{L}\p{N}_.-]+\s*\}/u;

/** Undefined for text that could be in any syntax. */
export function signOf(
  text: string,
  { formatFlags, hasCodes, key, source }: Entry,
): Sign | undefined {
  if (!/[{%$]/.test(text)) return undefined;
  const find = (pattern: RegExp) => spanOf(pattern, text);
  // First, since its `other {#개}` looks like markup.
  const icu1 = find(ICU1);
  if (icu1) return { kind: 'icu1', span: icu1 };
  const fluent = find(FLUENT_ONLY);
  if (fluent) return { kind: 'foreign', span: fluent, syntax: FLUENT };
  // XLIFF's inline codes read as MF2 placeholders, whatever the message is written in.
  const mf2 = find(hasCodes ? /^\s*\.(?:input|local|match)\b/ : MF2);
  if (mf2) return { kind: 'mf2', span: mf2 };
  const flag = formatFlags?.find((name) => !OUR_FLAGS.test(name));
  if (!flag && QUOTED_PATTERN.test(text)) return undefined;

  for (const [syntax, placeholder] of FOREIGN_SYNTAXES) {
    // No browser extension has msgids. In one, `$HOST$` is the name of a macro that the text is about.
    if (placeholder === NAME_IN_DOLLARS && source === key) continue;
    const span = find(placeholder);
    if (span) return { kind: 'foreign', span, syntax, isFlagged: flag !== undefined };
  }
  const braces = find(BRACES);
  if (!flag) return braces && { kind: 'braces', span: braces };
  const syntax = FLAG_NAMES.get(flag) ?? `gettext’s \`${flag}\``;
  return {
    kind: 'foreign',
    span: braces ?? { start: 0, end: text.length },
    syntax,
    isFlagged: true,
  };
}

/** Ordinary text has these too, so they count only in a catalog that has no other placeholder. */
const SIGILS: readonly [name: string, placeholder: RegExp][] = [
  ['the `:name` of Laravel and others', /(?<=^|[\s"'(>]):[a-z]\w+(?![\w:])/],
  ['the `$name` of template languages', /(?<![\w$])\$[a-z]\w+/],
  ['the `@name` of Drupal and others', /(?<=^|[\s"'(>])@[a-z]\w+(?![\w@]|\.\w)/],
  ['the `__name__` of old i18next', /(?<!\w)__[a-z][A-Za-z\d]*__(?!\w)/],
];

/** The messages that have the commonest of those placeholders, each with the place of its first. */
export function sigilsIn(entries: readonly Entry[], textOf: (entry: Entry) => string) {
  const kinds = SIGILS.map(([name, placeholder]) => ({
    name,
    found: entries.flatMap((entry) => {
      const span = spanOf(placeholder, textOf(entry));
      return span ? { entry, span } : [];
    }),
  }));
  return kinds.reduce((most, kind) => (kind.found.length > most.found.length ? kind : most));
}

function spanOf(pattern: RegExp, text: string): Span | undefined {
  const match = pattern.exec(text);
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}

/** The attributes of Bean Validation's constraints, and its references to other messages. */
export const BEAN_VALIDATION =
  /\{(?:min|max|value|regexp|integer|fraction|inclusive|validatedValue|(?:javax|jakarta)\.[\w.]+)\}/;
