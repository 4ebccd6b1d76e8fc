import { setImmediate } from 'node:timers/promises';
import { type Command, run, settings } from '@oclif/core';
import { causeOf } from '../project/disk/files.js';
import { didYouMean } from '../util/nearest.js';
import { UsageError } from '../project/usage-error.js';
import { visible } from '../report/text.js';
import { COMMANDS } from './index.js';
import { clearProgress } from './terminal.js';

// oclif finds these through package.json.
export { COMMANDS };
export { HelpByTask } from './help.js';

/** Runs the command line. Whatever stops a command ends in one line and exit status 2. */
export async function main(root: string, argv: string[]): Promise<void> {
  settings.enableAutoTranspile = false;
  // oclif's own listener throws.
  process.stdout.removeAllListeners('error').on('error', onOutputError);
  process.stderr.on('error', onOutputError);

  const words = argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv;
  const [name] = words;
  const command = Object.entries(COMMANDS).find(([id]) => id === name)?.[1];
  try {
    if (name !== undefined && !command && !['-h', '--help', '-v', '--version'].includes(name)) {
      const names = [...Object.keys(COMMANDS), '--help', '--version'];
      throw new UsageError(
        `There is no command \`${name}\`.${didYouMean(name, names) || ' See `mf2 --help`.'}`,
      );
    }
    await run(words, { root, userPlugins: false, devPlugins: false });
  } catch (error) {
    fail(explain(error, name ?? '', command));
  }
  // A signal that came during the writes has waited for the report, and takes effect once
  // the event loop has gone all the way round.
  await setImmediate();
  await setImmediate();
}

function fail(message: string): void {
  if (process.exitCode === 2) return;
  clearProgress();
  process.exitCode = 2;
  process.stderr.write(`mf2: ${visible(message)}\n`);
}

/** For the help, which oclif prints itself. */
function onOutputError(this: NodeJS.WriteStream, error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE' && this !== process.stderr)
    fail(`Cannot write the output: ${causeOf(error)}.`);
}

function explain(error: unknown, name: string, command: Command.Class | undefined): string {
  if (!(error instanceof Error)) return String(error);
  const seeHelp = ` See \`mf2 ${name} --help\`.`;
  if ('flags' in error && Array.isArray(error.flags)) {
    const [flag = ''] = String(error.flags[0]).split('=');
    const known = Object.keys(command?.flags ?? {}).map((other) => `--${other}`);
    return `\`mf2 ${name}\` has no flag \`${flag}\`.${didYouMean(flag, known) || seeHelp}`;
  }
  // oclif wraps its errors, and those of a flag's parser, in several lines of its own.
  const message = error.message.replaceAll(
    /^Parsing --\S+\s+|^The following errors? occurred:\s+|\s*See more help with --help/g,
    '',
  );
  if (error instanceof UsageError) return message;
  const sentence = message
    .replaceAll(/\x1B\[\d+m/g, '')
    .replaceAll(/\s*\n\s*/g, '; ')
    .replace(/\.?$/, '.');
  return 'oclif' in error
    ? sentence + seeHelp
    : `Internal error: ${sentence} Please report this as a bug.`;
}
