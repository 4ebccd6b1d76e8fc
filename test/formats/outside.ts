import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { mo } from 'gettext-parser';
import { workspace } from '../support/workspace.js';

/** Every string in a parsed value, as its dotted key and its text. */
export function flatten(value, path = []) {
  if (typeof value === 'string') return [[path.join('.'), value]];
  return Object.entries(value ?? {}).flatMap(([name, child]) => flatten(child, [...path, name]));
}

/** What `java.util.Properties` reads from each of some files' contents. */
export function readWithJava(contents) {
  const { root } = workspace(Object.fromEntries(contents.entries()));
  const program = join(import.meta.dirname, 'ReadProperties.java');
  const output = execFileSync('java', [program, ...Object.keys(contents)], {
    cwd: root,
    maxBuffer: 2 ** 28,
  });
  return output
    .toString()
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The translations that `msgfmt` compiles, as context, msgid and text. Throws if it rejects any. */
export function readWithMsgfmt(input, ...flags) {
  const compiled = execFileSync('msgfmt', ['--use-fuzzy', ...flags, '-o', '-', '-'], {
    input,
    stdio: 'pipe',
  });
  return Object.values(mo.parse(compiled).translations)
    .flatMap((byId) => Object.values(byId))
    .filter(({ msgid }) => msgid !== '')
    .flatMap(({ msgctxt, msgid, msgstr }) =>
      msgstr.map((text) => [msgctxt || undefined, msgid, text]),
    );
}
