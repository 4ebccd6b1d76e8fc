import { Flags } from '@oclif/core';
import { DIALECT_NAMES } from '../icu1/dialects.js';
import { CONTAINER_NAMES } from '../formats/containers.js';
import { UsageError } from '../project/usage-error.js';
import { CatalogCommand, catalogFlags, choiceFlag, pathArgs, quietFlag } from './base.js';

const LANGUAGES = ['icu1', 'mf2'] as const;

export default class Convert extends CatalogCommand {
  static override summary = 'Convert catalogs between ICU1 and MF2, and prove the result';

  static override description =
    'One file is printed. A folder is written beside itself, as locales-mf2/ for locales/.';

  static override examples = [
    '<%= config.bin %> convert --from icu1 --to mf2',
    '<%= config.bin %> convert locales --from icu1 --to mf2 --dialect formatjs --write',
    '<%= config.bin %> convert locales --from mf2 --to icu1 --out build/locales --force',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    from: choiceFlag('from', LANGUAGES, 'The language of the catalogs.'),
    to: choiceFlag('to', LANGUAGES, 'The language to write.'),
    dialect: choiceFlag('dialect', ['auto', ...DIALECT_NAMES], 'The ICU1 runtime.'),
    tags: Flags.boolean({
      summary: 'Read <b>…</b> as markup. By default the dialect decides.',
      allowNo: true,
    }),
    format: choiceFlag('format', CONTAINER_NAMES, 'The container to move the messages to.'),
    out: Flags.string({ summary: 'The file or folder to write.', helpValue: 'PATH' }),
    write: Flags.boolean({ summary: 'Edit the catalogs in place.' }),
    'dry-run': Flags.boolean({ summary: 'Show the changes as a diff, and write nothing.' }),
    'on-error': choiceFlag(
      'on-error',
      ['keep', 'drop', 'abort'],
      'What to do when a message fails. By default it is kept.',
    ),
    force: Flags.boolean({ summary: 'Replace files that exist already.' }),
    quiet: quietFlag,
    ...catalogFlags,
  };

  protected override speaksForProject = true;

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Convert);
    const { from, to, out, write, 'dry-run': dryRun, 'on-error': onError } = flags;
    if (!from || !to)
      throw new UsageError('Give both --from and --to, as in --from icu1 --to mf2.');
    if ([out !== undefined, write, dryRun].filter(Boolean).length > 1)
      throw new UsageError('Give only one of --out, --write and --dry-run.');

    const survey = await this.survey(argv, flags);
    const { runConvert } = await import('../convert/run.js');
    const { outcome, printed } = await runConvert(survey, {
      ...flags,
      from,
      to,
      dryRun,
      onError,
      beforeCommit: async () => (await import('../lint/rewrites.js')).carryRecords(survey),
    });
    await this.finish(outcome, { ...flags, printed });
  }
}
