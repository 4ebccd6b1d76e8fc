import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { causeOf, type Files } from '../project/disk/files.js';
import { groupBy } from '../util/group.js';
import type { Span } from '../engine/tree.js';
import { LineIndex } from '../project/lines.js';
import { compareText } from '../project/paths.js';
import { UsageError } from '../project/usage-error.js';

const VERSION = 1;

/** How many findings of one rule are accepted for one key. A finding of the file has the key ''. */
export interface Allowance {
  /** From the baseline's own folder, so that it holds wherever the command runs. */
  file: string;
  key: string;
  rule: string;
  count: number;
}

export function readBaseline(files: Files, path: string, name: string): Uint8Array {
  try {
    return files.read(path);
  } catch (error) {
    const advice = files.exists(path) ? '' : ' Add --update-baseline to create it.';
    throw new UsageError(`Cannot read the baseline ${name}: ${causeOf(error)}.${advice}`);
  }
}

/** Reads the syntax tree, because a stale entry is reported at its place. */
export function parseBaseline(text: string, path: string): (Allowance & Span)[] {
  const refuse = (reason: string, offset = 0): never => {
    const { line } = new LineIndex(text).place({ start: offset, end: offset });
    throw new UsageError(`${path}:${line} is not a baseline that this mf2 can read: ${reason}.`);
  };
  const fieldsOf = (node: Node | undefined) =>
    node?.type === 'object'
      ? (node.children ?? []).map(({ children: [name, value] = [], offset: start, length }) => ({
          name: String(name?.value),
          value,
          span: { start, end: start + length },
        }))
      : refuse('expected an object', node?.offset);

  const errors: ParseError[] = [];
  const root = parseTree(text, errors);
  if (errors[0]) refuse('it is not valid JSON', errors[0].offset);
  const top = new Map(fieldsOf(root).map(({ name, value }) => [name, value]));
  if (top.get('version')?.value !== VERSION) refuse(`its \`version\` must be ${VERSION}`);

  return fieldsOf(top.get('files')).flatMap((file) =>
    fieldsOf(file.value).flatMap((key) =>
      fieldsOf(key.value).map(({ name: rule, value, span }) => {
        const count = value?.type === 'number' ? Number(value.value) : 0;
        if (!Number.isInteger(count) || count < 1) refuse('expected a count', span.start);
        return { file: file.name, key: key.name, rule, count, ...span };
      }),
    ),
  );
}

/** Sorted, with one line for each key, so that a diff shows just what was mended. */
export function printBaseline(entries: Allowance[]): string {
  const quote = (text: string) => JSON.stringify(text);
  const sorted = entries.toSorted(
    (a, b) =>
      compareText(a.file, b.file) || compareText(a.key, b.key) || compareText(a.rule, b.rule),
  );
  const files = [...groupBy(sorted, ({ file }) => file)].map(([file, ofFile]) => {
    const keys = [...groupBy(ofFile, ({ key }) => key)].map(([key, ofKey]) => {
      const counts = ofKey.map(({ rule, count }) => `${quote(rule)}: ${count}`);
      return `      ${quote(key)}: { ${counts.join(', ')} }`;
    });
    return `\n    ${quote(file)}: {\n${keys.join(',\n')}\n    }`;
  });
  return `{\n  "version": ${VERSION},\n  "files": {${files.join(',')}${files.length > 0 ? '\n  ' : ''}}\n}\n`;
}
