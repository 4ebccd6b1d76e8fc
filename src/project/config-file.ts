import { Ajv, type ErrorObject } from 'ajv';
import { type ParseError, parse as parseJson, printParseErrorCode } from 'jsonc-parser';
import schema from '../../config.schema.json' with { type: 'json' };
import { didYouMean } from '../engine/nearest.js';
import { LineIndex } from './lines.js';
import type { Config, CustomFunction, Limits, Override } from './types.js';
import { UsageError } from './usage-error.js';

type Settings = Partial<Omit<Config, 'root' | 'limits'>> & { limits?: Partial<Limits> };

type List = string | string[];

/** What the schema accepts: the settings, with a few shorthands. */
interface Written extends Omit<Settings, 'catalogs' | 'ignore' | 'overrides' | 'functions'> {
  catalogs?: List;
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
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  let data = (/\.ya?ml$/i.test(name) ? await readYaml(text, name) : readJson(text, name)) ?? {};
  if (isManifest) {
    if (typeof data !== 'object' || !('mf2' in data)) return undefined;
    data = data.mf2 ?? {};
  }
  const isValid = new Ajv({
    allowUnionTypes: true,
    meta: false,
    validateSchema: false,
    verbose: true,
  }).compile<Written>(schema);
  if (isValid(data)) return expandShorthands(data);
  throw new UsageError(
    `${name}: ${isValid.errors?.[0] ? explain(isValid.errors[0]) : 'not a config.'}`,
  );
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
  const document = parseDocument(text, { prettyErrors: false });
  const [error] = document.errors;
  if (error) throw syntaxError(name, text, error.pos[0], error.message);
  return document.toJS();
}

function syntaxError(name: string, text: string, offset: number, cause: string): UsageError {
  const { line, column } = new LineIndex(text).place({ start: offset, end: offset });
  return new UsageError(`${name}:${line}:${column}: the config does not parse: ${cause}.`);
}

function explain({
  keyword,
  instancePath,
  params,
  message,
  data,
  schema: rule,
  parentSchema,
}: ErrorObject<string, Record<string, unknown>>): string {
  const path = instancePath
    .slice(1)
    .replaceAll(/\/(\d+)(?=\/|$)/g, '[$1]')
    .replaceAll('/', '.')
    .replaceAll('~1', '/');
  const place = path ? `\`${path}\`` : 'the config';
  if (keyword === 'additionalProperties') {
    const field = String(params.additionalProperty);
    const known = Object.keys((parentSchema?.properties as object | undefined) ?? {});
    return `${place} has no field \`${field}\`.${didYouMean(field, known) || ` Its fields are ${known.join(', ')}.`}`;
  }
  if (keyword === 'enum' && Array.isArray(rule)) {
    const allowed = rule.map(String);
    const given = typeof data === 'string' ? data : JSON.stringify(data);
    return `${place} must be one of ${allowed.join(', ')}, not \`${given}\`.${didYouMean(given, allowed)}`;
  }
  return `${place} ${message?.replace(',', ' or ')}.`;
}

function expandShorthands({
  catalogs = [],
  ignore = [],
  overrides = [],
  functions = {},
  ...rest
}: Written): Settings {
  return {
    ...rest,
    catalogs: [catalogs].flat(),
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
