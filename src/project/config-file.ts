import { type ParseError, parse as parseJson, printParseErrorCode } from 'jsonc-parser';
import { conflictIn } from '../formats/conflicts.js';
import { decode } from '../formats/encoding.js';
import { findFault } from './config-schema.js';
import { LineIndex } from './lines.js';
import type { CatalogEntry, Config, CustomFunction, Limits, Override } from './types.js';
import { UsageError } from './usage-error.js';

type Settings = Partial<Omit<Config, 'root' | 'limits'>> & { limits?: Partial<Limits> };

type List = string | string[];

/** What the schema accepts: the settings, with a few shorthands. */
interface Written extends Omit<Settings, 'catalogs' | 'ignore' | 'overrides' | 'functions'> {
  catalogs?: string | (string | CatalogEntry)[];
  ignore?: List;
  overrides?: { files?: List; locales?: List; keys?: List; rules: Override['rules'] }[];
  functions?: Record<string, { options?: CustomFunction['options'] | string[]; selects?: boolean }>;
}

/** The checked settings of a config file; undefined for a manifest that has none. */
export async function parseConfig(
  bytes: Buffer,
  name: string,
  isManifest: boolean,
): Promise<Settings | undefined> {
  const { text, problem } = await decode(bytes, {});
  const conflict = conflictIn(text, { entries: [] });
  if (conflict) throw faultAt(name, text, conflict.start, conflict.message);
  let data = (/\.ya?ml$/i.test(name) ? await readYaml(text, name) : readJson(text, name)) ?? {};
  if (isManifest) {
    if (typeof data !== 'object' || !('mf2' in data)) return undefined;
    data = data.mf2 ?? {};
  }
  // Stray bytes do no harm in a comment.
  if (problem && JSON.stringify(data).includes('\uFFFD'))
    throw faultAt(name, text, problem.start, problem.message);
  const fault = findFault(data);
  if (fault) throw new UsageError(`${name}: ${fault}`);
  return { ...expandShorthands(data as Written), written: data as Written };
}

function readJson(text: string, name: string): unknown {
  const errors: ParseError[] = [];
  const data: unknown = parseJson(text, errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  const [error] = errors;
  if (!error) return data;
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw syntaxError(name, text, error.offset, cause);
}

async function readYaml(text: string, name: string): Promise<unknown> {
  const { parseDocument } = await import('yaml');
  // The library does not take a lone CR for a line break, as the standard does.
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false });
  const [error] = document.errors;
  if (error) throw syntaxError(name, text, error.pos[0], error.message);
  return document.toJS();
}

function faultAt(name: string, text: string, offset: number, message: string): UsageError {
  const { line, column } = new LineIndex(text).place({ start: offset, end: offset });
  return new UsageError(`${name}:${line}:${column}: ${message}`);
}

const syntaxError = (name: string, text: string, offset: number, cause: string) =>
  faultAt(name, text, offset, `the config does not parse: ${cause}.`);

function expandShorthands({
  catalogs = [],
  ignore = [],
  overrides = [],
  functions = {},
  ...rest
}: Written): Settings {
  return {
    ...rest,
    catalogs: [catalogs]
      .flat()
      .map((entry) => (typeof entry === 'string' ? { pattern: entry } : entry)),
    ignore: [ignore].flat(),
    overrides: overrides.map(({ files, locales, keys, rules }) => ({
      ...(files && { files: [files].flat() }),
      ...(locales && { locales: [locales].flat() }),
      ...(keys && { keys: [keys].flat() }),
      rules,
    })),
    functions: Object.fromEntries(
      Object.entries(functions).map(([name, { options, selects }]) => [
        name.replace(/^:/, ''),
        {
          selects,
          options: Array.isArray(options)
            ? Object.fromEntries(options.map((option) => [option, true as const]))
            : options,
        },
      ]),
    ),
  };
}
