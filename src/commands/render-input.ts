import { text as readText } from 'node:stream/consumers';
import type { Arguments } from '../engine/format/resolver.js';
import { isNumberLiteral, plainDigits } from '../engine/functions/decimal.js';
import { didYouMean } from '../util/nearest.js';
import { LineIndex } from '../project/lines.js';
import { checkLocale } from '../project/typed-locale.js';
import type { Survey } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import type { Subject } from '../report/render.js';

/** `--args` first, so that a single `--arg` can override one of its fields. */
export function readArguments(json: string | undefined, pairs: readonly string[]): Arguments {
  return {
    ...(json !== undefined && readObject(json)),
    ...Object.fromEntries(pairs.map(readPair)),
  };
}

function readObject(json: string): object {
  try {
    const value: unknown = JSON.parse(json);
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  } catch {
    // The advice is the same for broken JSON and for JSON of another kind.
  }
  throw new UsageError(`--args needs a JSON object, as in '{"name": "Ada"}'.`);
}

function readPair(pair: string): [string, unknown] {
  const [, name, value = ''] = /^\$?([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (name === undefined)
    throw new UsageError(`--arg needs NAME=VALUE, as in \`--arg name=Ada\`, not \`${pair}\`.`);
  if (!isNumberLiteral(value)) return [name, value];
  // A number that a double would change stays exact: as a BigInt, or else as its digits.
  if (plainDigits(value) === plainDigits(Number(value))) return [name, Number(value)];
  return [name, /^-?\d+$/.test(value) ? BigInt(value) : value];
}

export async function fromText(message: string, locale = 'en'): Promise<Subject> {
  const source = message === '-' ? (await readText(process.stdin)).replace(/\r?\n$/, '') : message;
  const lines = new LineIndex(source);
  return {
    source,
    locale: checkLocale(locale, '--locale'),
    place: (finding, span) => ({ ...finding, file: 'message', ...lines.place(span) }),
  };
}

export async function fromCatalog(
  { workspace, sets }: Survey,
  key: string,
  locale: string | undefined,
): Promise<Subject> {
  const [file, ...others] = sets.flatMap(({ files }) => files);
  if (!file || others.length > 0) throw new UsageError('--file needs one catalog file.');
  const open = await workspace.open(file);
  const { entries, readable } = open.catalog;
  const [fault] = open.diagnostics;
  if (!readable && fault)
    throw new UsageError(`${fault.file}:${fault.line}:${fault.column}: ${fault.message}`);

  // Of a repeated key, the last is the one that an application reads.
  const id = entries.find((candidate) => candidate.key === key)?.id;
  const entry = entries.findLast((candidate) => candidate.id === id);
  if (!entry)
    throw new UsageError(
      `${file.name} has no message \`${key}\`.${didYouMean(
        key,
        entries.map((other) => other.key),
      )}`,
    );
  return {
    source: entry.value,
    locale: locale === undefined ? open.locale : checkLocale(locale, '--locale'),
    place: (finding, span) => open.atValue(finding, entry, span),
  };
}
