import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { LineIndex } from '../lines.js';
import { compareText } from '../paths.js';
import { UsageError } from '../usage-error.js';

export const LOCK_NAME = 'mf2.lock.json';

/** Rises only when an older mf2 would misread the file. */
const VERSION = 1;

/** In `replaced`: the catalog had no translation. */
export const NO_TRANSLATION = 'none';

/** What one translation was made from. */
export interface Made {
  /** The source message as text, so that a translator can be shown what has changed. */
  source: string;
  /** The fingerprint of the translation. For any other translation, the record says nothing. */
  translation: string;
  /**
   * Only where `merge` wrote it: the fingerprint that the catalog had at the extract, then that of
   * each delivery which has been corrected since.
   */
  replaced?: readonly string[] | undefined;
}

/** By the catalog's path from the lock file, then by the message's name. */
export type Sections = Map<string, Map<string, Made>>;

const CONFLICT = /^<{7}(?: .*)?\r?\n([^]*?)^(?:\|{7}[^]*?)?={7}\r?\n([^]*?)^>{7}.*\r?\n?/gm;

/** Throws a `UsageError` for a file that is damaged, or newer than this program. */
export function parseLock(text: string, name: string): Sections {
  const refuse = (cause: string): never => {
    throw new UsageError(
      `${name} is damaged: ${cause}. Restore it from version control, or delete it and run \`mf2 lock\`, which takes every translation for current.`,
    );
  };
  const fieldsOf = (value: unknown, what: string): [string, unknown][] =>
    isObject(value) ? Object.entries(value) : refuse(`${what} must be an object`);

  const root = new Map(fieldsOf(parseJson(text, name, refuse), 'its content'));
  const version = root.get('version');
  if (typeof version === 'number' && version > VERSION)
    throw new UsageError(
      `${name} is in version ${version} of its format, and this mf2 reads up to version ${VERSION}. Upgrade mf2-toolkit.`,
    );
  if (version !== VERSION) refuse(`its \`version\` must be ${VERSION}`);

  const sections: Sections = new Map();
  for (const [path, section] of fieldsOf(root.get('catalogs'), '`catalogs`')) {
    const records = new Map<string, Made>();
    for (const [key, made] of fieldsOf(section, `\`${path}\``))
      records.set(key, isMade(made) ? made : refuse(`\`${key}\` of \`${path}\` is no record`));
    sections.set(path, records);
  }
  return sections;
}

/** The records of one catalog, from their JSON. Undefined if anything is wrong with it. */
export function recordsIn(json: string): Map<string, Made> | undefined {
  let section: unknown;
  try {
    section = JSON.parse(json);
  } catch {
    return undefined;
  }
  const records = new Map<string, Made>();
  for (const [key, made] of isObject(section) ? Object.entries(section) : []) {
    if (!isMade(made)) return undefined;
    records.set(key, made);
  }
  return records;
}

function parseJson(text: string, name: string, refuse: (cause: string) => never): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const lineAt = (start: number) => new LineIndex(text).place({ start, end: start }).line;
    const conflict = text.search(CONFLICT);
    if (conflict >= 0)
      throw new UsageError(
        `${name}:${lineAt(conflict)} has a merge conflict. Resolve those in the catalogs, then run \`mf2 lock --resolve\`.`,
      );
    // Merging lines can leave a comma over, or lose one, and no meaning hangs on that.
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    const fault = errors.find(({ error }) => printParseErrorCode(error) !== 'CommaExpected');
    return fault ? refuse(`it is not valid JSON at line ${lineAt(fault.offset)}`) : value;
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isMade(value: unknown): value is Made {
  if (!isObject(value)) return false;
  const { source, translation, replaced = [] } = value;
  return (
    typeof source === 'string' &&
    typeof translation === 'string' &&
    Array.isArray(replaced) &&
    replaced.every((item) => typeof item === 'string')
  );
}

/** The two versions of a file that git could not merge. Without a conflict, both are the text. */
export function sidesOf(text: string): [string, string] {
  return [text.replace(CONFLICT, '$1'), text.replace(CONFLICT, '$2')];
}

/** Sorted, with a record to a line. Git takes changes to lines that touch for a conflict, so none do. */
export function printLock(sections: Map<string, () => Map<string, Made>>, lineEnd: string): Buffer {
  const encode = (text: string) => Buffer.from(text.replaceAll('\n', lineEnd));
  const catalogs: Buffer[] = [];
  for (const [path, read] of sorted(sections)) {
    const lines = sorted(read()).map(([key, made]) => `      ${quote(key)}: ${printMade(made)}`);
    const comma = catalogs.length > 0 ? ',' : '';
    if (lines.length > 0)
      catalogs.push(encode(`${comma}\n    ${quote(path)}: {\n${lines.join(',\n\n')}\n    }`));
  }
  const head = `{\n  "version": ${VERSION},\n  "catalogs": {`;
  const tail = `${catalogs.length > 0 ? '\n  ' : ''}}\n}\n`;
  return Buffer.concat([encode(head), ...catalogs, encode(tail)]);
}

export function printMade({ source, translation, replaced }: Made): string {
  const history = replaced ? `, "replaced": [${replaced.map(quote).join(', ')}]` : '';
  return `{ "source": ${quote(source)}, "translation": ${quote(translation)}${history} }`;
}

const quote = (text: string) => JSON.stringify(text);

const sorted = <T>(map: Map<string, T>) => [...map].sort(([a], [b]) => compareText(a, b));
