import { resolve } from 'node:path';
import { displayName } from '../../project/paths.js';
import type { Diagnostic, Outcome, Survey } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { counted, fewOf } from '../../util/words.js';
import { collect } from './collect.js';
import { declarations, type Framework, HEADER } from './declarations.js';

export interface TypesOptions {
  out?: string | undefined;
  check?: boolean | undefined;
  force?: boolean | undefined;
  namespaces?: boolean | undefined;
  for?: Framework | undefined;
}

const DEFAULT_OUT = 'mf2-messages.d.ts';

/** Writes the `Messages` interface of the source catalogs, or checks the one that is there. */
export async function writeTypes(survey: Survey, options: TypesOptions): Promise<Outcome> {
  const { cwd, config, files, changes } = survey.workspace;
  const path =
    options.out === undefined ? resolve(config.root, DEFAULT_OUT) : resolve(cwd, options.out);
  const name = displayName(path, cwd);
  if (!/\.[cm]?ts$/.test(path))
    throw new UsageError(
      `--out must name a TypeScript file, such as src/${DEFAULT_OUT}, not ${name}.`,
    );

  const { messages, sources, sourceless, diagnostics } = await collect(
    survey,
    options.namespaces ?? false,
  );
  const unsourced = `No source catalog goes with ${fewOf(sourceless)}. Name its locale with --source-locale.`;
  if (sources.length === 0) throw new UsageError(unsourced);
  const outcome = (last: string): Outcome => ({
    files: sources.length,
    messages: messages.size,
    diagnostics,
    closing: sourceless.length > 0 ? [unsourced, last] : [last],
  });
  if (sources.some(({ catalog }) => !catalog.readable))
    return outcome(`${name} was left as it is, because a source catalog cannot be read.`);

  const text = declarations(messages, options.for);
  const before = files.contentOf(path);
  // Git may have changed the line ends on checkout.
  const old = before && new TextDecoder().decode(before).replaceAll('\r\n', '\n');
  if (old === text) return outcome(`${name} is up to date.`);
  if (options.check) {
    diagnostics.push(outdated(name, old, text));
    return outcome('Run the same command without --check.');
  }
  if (old?.trim() && !old.includes(HEADER) && !options.force)
    throw new UsageError(
      `${name} was not written by \`mf2 types\`. Choose another --out, or replace it with --force.`,
    );
  changes.save(path, new TextEncoder().encode(text), before);
  changes.commit();
  return outcome(`Wrote the types of ${counted(messages.size, 'message')} to ${name}.`);
}

/** Points at the first line that differs. */
function outdated(file: string, old: string | undefined, text: string): Diagnostic {
  const wanted = text.split('\n');
  const lines = old?.split('\n') ?? [];
  const differing = lines.findIndex((line, index) => line !== wanted[index]);
  const line = differing < 0 ? Math.max(1, lines.length) : differing + 1;
  const lineText = lines[line - 1];
  return {
    rule: 'types/outdated',
    severity: 'error',
    message:
      old === undefined
        ? 'This file is missing.'
        : 'From here on, this file no longer matches the source catalogs.',
    file,
    line,
    column: 1,
    endLine: line,
    endColumn: (lineText?.length ?? 0) + 1,
    lineText,
  };
}
