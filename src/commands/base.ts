import { Args, Command, Flags, type Interfaces } from '@oclif/core';
import { didYouMean } from '../util/nearest.js';
import type { Outcome, Survey, Workspace } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { counted } from '../util/words.js';
import { toReport } from '../report/report.js';
import { REPORTERS, type ReporterName } from '../report/reporters.js';
import { reportPieces } from './ci.js';
import { print } from './print.js';
import { displayOf, showProgress } from './terminal.js';

/** A flag with a fixed set of values. Unlike oclif's own, it suggests the nearest. */
export function choiceFlag<const T extends string>(
  name: string,
  choices: readonly T[],
  summary: string,
) {
  const flag = Flags.string({
    summary: `${summary} One of ${choices.join(', ')}.`,
    helpValue: 'NAME',
    parse: async (input) => {
      if (choices.some((choice) => choice === input)) return input;
      throw new UsageError(
        `--${name} must be one of ${choices.join(', ')}, not \`${input}\`.${didYouMean(input, choices)}`,
      );
    },
  });
  return flag as Interfaces.OptionFlag<T | undefined>;
}

export const REPORTER_NAMES = Object.keys(REPORTERS) as ReporterName[];

/** For a command with `strict = false`, whose `argv` then holds every PATH. */
export const pathArgs = {
  // Without `ignoreStdin`, oclif would take piped input for the missing argument.
  path: Args.string({
    description:
      'A file, a folder, a glob, or - for standard input. By default, locales/ or the like, else what a search finds.',
    ignoreStdin: true,
  }),
};

export const quietFlag = Flags.boolean({ summary: 'List errors only.' });

export const catalogFlags = {
  full: Flags.boolean({ summary: 'Fold nothing in the pretty report.' }),
  reporter: choiceFlag('reporter', REPORTER_NAMES, 'The form of the report.'),
  config: Flags.string({
    summary: 'The config file. By default, the nearest one.',
    helpValue: 'FILE',
  }),
  'source-locale': Flags.string({
    summary: 'The locale that the others are translated from.',
    helpValue: 'LOCALE',
  }),
  locale: Flags.string({
    summary: 'The locale of files whose path names none.',
    helpValue: 'LOCALE',
  }),
  'stdin-filename': Flags.string({
    summary: 'The name to read standard input under.',
    helpValue: 'FILE',
  }),
};

type CatalogFlags = Partial<
  Record<'config' | 'source-locale' | 'locale' | 'stdin-filename' | 'reporter', string>
>;

interface FinishOptions {
  reporter: ReporterName | undefined;
  quiet?: boolean;
  full?: boolean;
  /** The command has done its job, whatever it found. */
  passes?: boolean;
  maxWarnings?: number | undefined;
  /** A catalog or a message for standard output. The report then goes to standard error. */
  printed?: Uint8Array | string | undefined;
}

/** What the commands that read catalogs share. To exit with status 2, throw a `UsageError`. */
export abstract class CatalogCommand extends Command {
  #workspace: Workspace | undefined;
  #unread: string[] = [];
  /** Whether its report is taken to cover the project, so that it must name the sets that it missed. */
  protected speaksForProject = false;

  protected async openWorkspace(
    paths: readonly unknown[],
    flags: CatalogFlags,
  ): Promise<Workspace> {
    const { openWorkspace } = await import('../project/workspace.js');
    return (this.#workspace = await openWorkspace({
      paths: paths.map(String),
      config: flags.config,
      sourceLocale: flags['source-locale'],
      locale: flags.locale,
      stdinFilename: flags['stdin-filename'],
      onOpen: ({ name }) => showProgress(`mf2 ${this.id}: ${name}`),
    }));
  }

  protected async survey(paths: readonly unknown[], flags: CatalogFlags): Promise<Survey> {
    const survey = await (await this.openWorkspace(paths, flags)).survey();
    const { leftOutOf, setsElsewhere } = await import('../project/survey/unread.js');
    const isSaid = this.speaksForProject && (flags.reporter ?? 'pretty') === 'pretty';
    this.#unread = [...leftOutOf(survey), ...(isSaid ? await setsElsewhere(survey) : [])];
    return survey;
  }

  /** Prints the report and sets the exit status. */
  protected async finish(
    outcome: Outcome,
    { reporter = 'pretty', quiet, full, passes, maxWarnings = Infinity, printed }: FinishOptions,
  ): Promise<void> {
    const report = toReport(outcome, quiet);
    const tooManyWarnings = maxWarnings >= 0 && report.warnings > maxWarnings;
    report.closing = [
      ...this.#unread,
      ...(tooManyWarnings
        ? [`That is more than the ${counted(maxWarnings, 'warning')} that --max-warnings allows.`]
        : []),
      ...report.closing,
    ];
    process.exitCode = !passes && (report.errors > 0 || tooManyWarnings) ? 1 : 0;

    const stream = printed === undefined ? process.stdout : process.stderr;
    const pieces = await reportPieces(reporter, report, this.#workspace, {
      ...displayOf(stream, this.config.version),
      isFull: full,
      remark: (sentence) => stream === process.stdout && process.stderr.write(`${sentence}\n`),
    });
    try {
      if (printed !== undefined) await print(process.stdout, [printed]);
      await print(stream, pieces);
    } catch (error) {
      const changes = this.#workspace?.changes;
      if (error instanceof UsageError && changes?.written.length)
        error.message += ` ${changes.describeWritten()}`;
      throw error;
    }
  }
}
