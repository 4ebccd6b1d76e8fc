/** What sets one ICU1 runtime apart from the others. */
export interface Dialect {
  name: DialectName;
  /** Java takes numbers for names, and reads the text of a `choice` a second time. */
  grammar: 'icu' | 'java';
  /** The types that may follow an argument's name. */
  types: readonly string[];
  /** Any other type names one of the application's functions. */
  customTypes: boolean;
  ignoresCase: boolean;
  /** When an apostrophe starts quoted text: `closed` needs syntax after it, and its partner. */
  quoting: 'before-syntax' | 'closed' | 'always' | 'never';
  /** `\{`, `\}`, `\#`, `\\` and `\u00e9` are escapes, and any other backslash is an error. */
  backslashes: boolean;
  /** White space at the start of a branch is not printed. */
  trimsBranches: boolean;
  /** The syntax that an apostrophe can quote anywhere in a message. */
  quotable: string;
  /** The braces that are text when they open or close nothing. */
  looseBraces: string;
  /** Where `#` is the count: right inside a plural, also in a select within it, or nowhere. */
  count: 'direct' | 'nested' | 'never';
  /** Quoting does not protect a `#` that has no other text beside it. */
  loneHashIsCount: boolean;
  /** `strict` tags must be well-formed; `paired` ones are text unless they are. */
  tags: 'strict' | 'paired' | 'none';
  /** The words that a plural may have as keys: any, the six categories, or the locale's own. */
  pluralKeys: 'any' | 'categories' | 'locale';
  /** What follows `=` and `offset:`. Whole numbers match as text, so `=01` matches nothing. */
  keyNumbers: 'decimal' | 'signed' | 'unsigned';
  /** `=0`, `=1` and `=2` are other spellings of `zero`, `one` and `two`. */
  exactKeysAreCategories: boolean;
  repeatedKey: 'first' | 'last' | 'error';
  needsOther: boolean;
  /** A message is parsed only when the caller passes arguments. */
  plainWithoutArguments: boolean;
  /** `\u00e9` and `\xe9` in a message print as `é`. */
  decodesEscapes: boolean;
  /** A number in a bare `{n}` is formatted for the locale. */
  formatsBareNumbers: boolean;
  /** `null` in a bare `{n}` prints as that word, and not as nothing. */
  printsNull: boolean;
  /** A no-break space, or any other of Unicode's, may stand between the parts of an argument. */
  skipsAnySpace: boolean;
  /** Names and keys are ASCII, and no key is the name of a type. */
  plainWords: boolean;
  /** An argument is cast to one type for the whole message, so all its uses must agree. */
  castsArguments: boolean;
  /** A plural's category comes from the number as given, with its sign and all its decimals. */
  selectsUnrounded: boolean;
  /** Two bare numbers at the start of a message or a branch are added up. */
  addsNumbers: boolean;
  /** Whose number and date styles apply. */
  styles: 'icu' | 'java' | 'formatjs' | 'formatjs2' | 'messageformat' | 'lingui' | 'flutter';
}

export const DIALECT_NAMES = [
  'icu',
  'formatjs',
  'messageformat',
  'lingui',
  'flutter',
  'java',
  'spring',
  'java-literal',
  'php',
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

const COMMON_TYPES = ['number', 'date', 'time', 'plural', 'selectordinal', 'select'];

const icu: Dialect = {
  name: 'icu',
  grammar: 'icu',
  types: [...COMMON_TYPES, 'choice', 'spellout', 'ordinal', 'duration'],
  customTypes: false,
  ignoresCase: true,
  quoting: 'before-syntax',
  backslashes: false,
  trimsBranches: false,
  quotable: '{}',
  looseBraces: '}',
  count: 'direct',
  loneHashIsCount: false,
  tags: 'none',
  pluralKeys: 'any',
  keyNumbers: 'decimal',
  exactKeysAreCategories: false,
  repeatedKey: 'first',
  needsOther: true,
  plainWithoutArguments: false,
  decodesEscapes: false,
  formatsBareNumbers: true,
  printsNull: true,
  skipsAnySpace: false,
  plainWords: false,
  castsArguments: false,
  selectsUnrounded: false,
  addsNumbers: false,
  styles: 'icu',
};

const php: Dialect = {
  ...icu,
  name: 'php',
  formatsBareNumbers: false,
  printsNull: false,
  castsArguments: true,
};

const formatjs: Dialect = {
  ...icu,
  name: 'formatjs',
  types: COMMON_TYPES,
  ignoresCase: false,
  quotable: '{}<>',
  tags: 'strict',
  keyNumbers: 'signed',
  repeatedKey: 'error',
  formatsBareNumbers: false,
  printsNull: false,
  styles: 'formatjs',
};

const messageformat: Dialect = {
  ...icu,
  name: 'messageformat',
  types: [...COMMON_TYPES, 'duration'],
  customTypes: true,
  ignoresCase: false,
  quoting: 'closed',
  looseBraces: '{}',
  count: 'nested',
  pluralKeys: 'locale',
  keyNumbers: 'unsigned',
  repeatedKey: 'last',
  formatsBareNumbers: false,
  skipsAnySpace: true,
  selectsUnrounded: true,
  addsNumbers: true,
  styles: 'messageformat',
};

const lingui: Dialect = {
  ...messageformat,
  name: 'lingui',
  types: COMMON_TYPES,
  customTypes: false,
  count: 'direct',
  loneHashIsCount: true,
  tags: 'paired',
  pluralKeys: 'categories',
  needsOther: false,
  decodesEscapes: true,
  printsNull: false,
  selectsUnrounded: false,
  addsNumbers: false,
  styles: 'lingui',
};

const flutter: Dialect = {
  ...icu,
  name: 'flutter',
  types: ['date', 'time', 'plural', 'select'],
  ignoresCase: false,
  quoting: 'never',
  looseBraces: '',
  count: 'never',
  pluralKeys: 'categories',
  keyNumbers: 'unsigned',
  exactKeysAreCategories: true,
  repeatedKey: 'last',
  formatsBareNumbers: false,
  skipsAnySpace: true,
  plainWords: true,
  selectsUnrounded: true,
  styles: 'flutter',
};

const java: Dialect = {
  ...icu,
  name: 'java',
  grammar: 'java',
  types: ['number', 'date', 'time', 'choice'],
  quoting: 'always',
  count: 'never',
  styles: 'java',
};

const spring: Dialect = { ...java, name: 'spring', plainWithoutArguments: true };

/** The app doubles each apostrophe before `MessageFormat` sees it, so that translators need not. */
const javaLiteral: Dialect = { ...spring, name: 'java-literal', quoting: 'never' };

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  icu,
  formatjs,
  messageformat,
  lingui,
  flutter,
  java,
  spring,
  'java-literal': javaLiteral,
  php,
};

/** What a project can change about its runtime. */
interface DialectOptions {
  /** Whether `<b>…</b>` is markup. By default, as the runtime has it. */
  tags?: boolean | undefined;
  /** Flutter's `use-escaping`. */
  escaping?: boolean | undefined;
  /** The app has version 2 of react-intl, from before FormatJS took up ICU's apostrophes. */
  isReactIntl2?: boolean | undefined;
}

const REACT_INTL_2: Partial<Dialect> = {
  quoting: 'never',
  backslashes: true,
  trimsBranches: true,
  needsOther: false,
  looseBraces: '',
  tags: 'none',
  repeatedKey: 'last',
  keyNumbers: 'unsigned',
  styles: 'formatjs2',
};

export function dialectOf(name: DialectName, options: DialectOptions = {}): Dialect {
  const { tags, escaping, isReactIntl2 } = options;
  const dialect = { ...DIALECTS[name], ...(isReactIntl2 && name === 'formatjs' && REACT_INTL_2) };
  if (tags === false) dialect.tags = 'none';
  if (tags && dialect.tags === 'none') dialect.tags = 'paired';
  if (escaping && name === 'flutter') dialect.quoting = 'always';
  return dialect;
}

/** Whether `source` might print anything but itself. Most messages cannot, and need no parsing. */
export function mayHaveSyntax(source: string, { quoting, tags }: Dialect): boolean {
  if (!/[{}'<\\]/.test(source)) return false;
  if (/[{}\\]/.test(source) || (tags !== 'none' && source.includes('<'))) return true;
  return quoting === 'always' ? source.includes("'") : /'['<>]/.test(source);
}
