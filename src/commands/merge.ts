import { Args, Flags } from '@oclif/core';
import { CatalogCommand, catalogFlags, choiceFlag, quietFlag } from './base.js';

export default class Merge extends CatalogCommand {
  static override summary = 'Put translated XLIFF files back into the catalogs';

  static override examples = [
    '<%= config.bin %> merge xliff/pl.xlf --dry-run',
    '<%= config.bin %> merge xliff/',
  ];

  static override strict = false;

  static override args = {
    xliff: Args.string({
      description: 'A file that extract wrote, a folder of them, a glob, or - for standard input.',
      ignoreStdin: true,
    }),
  };

  static override flags = {
    into: Flags.string({
      summary: 'The folder of the catalogs. By default, the one that they were extracted from.',
      helpValue: 'DIR',
    }),
    'dry-run': Flags.boolean({ summary: 'Show the changes as a diff, and write nothing.' }),
    force: Flags.boolean({
      summary:
        'Write a translation though its source or its catalog has changed, or it lacks a placeholder.',
    }),
    'min-state': choiceFlag(
      'min-state',
      ['translated', 'reviewed', 'final'],
      'Take only the translations that have reached this state.',
    ),
    quiet: quietFlag,
    ...catalogFlags,
    locale: Flags.string({
      summary: 'The locale of XLIFF files that name no target language.',
      helpValue: 'LOCALE',
    }),
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Merge);
    const { merge } = await import('../exchange/merge/merge.js');
    const workspace = await this.openWorkspace(argv, flags);
    const outcome = await merge(workspace, {
      paths: argv.map(String),
      into: flags.into,
      dryRun: flags['dry-run'],
      force: flags.force,
      minState: flags['min-state'],
      sourceLocale: flags['source-locale'] && workspace.sourceLocale,
    });
    await this.finish(outcome, flags);
  }
}
