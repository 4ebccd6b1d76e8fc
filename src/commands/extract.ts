import { Flags } from '@oclif/core';
import { CatalogCommand, catalogFlags, choiceFlag, pathArgs, quietFlag } from './base.js';

export default class Extract extends CatalogCommand {
  static override summary = 'Write XLIFF files for translators';

  static override examples = [
    '<%= config.bin %> extract --format xliff',
    '<%= config.bin %> extract locales/ --format xliff --target-locale pl --only-missing',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    format: choiceFlag('format', ['xliff'], 'The form of the files.'),
    'xliff-version': choiceFlag(
      'xliff-version',
      ['2.0', '1.2'],
      'The version of XLIFF. By default, 2.0.',
    ),
    'target-locale': Flags.string({
      summary: 'A locale to translate into, even a new one. By default, all that have a catalog.',
      helpValue: 'LOCALE',
      multiple: true,
      multipleNonGreedy: true,
    }),
    'only-missing': Flags.boolean({
      summary: 'Send only what is missing, faulty, stale or a draft.',
    }),
    out: Flags.string({ summary: 'The folder to write to. By default, xliff/.', helpValue: 'DIR' }),
    force: Flags.boolean({ summary: 'Replace XLIFF files that exist.' }),
    quiet: quietFlag,
    ...catalogFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Extract);
    const { extract } = await import('../exchange/extract/extract.js');
    const outcome = await extract(await this.survey(argv, flags), {
      targetLocales: flags['target-locale'],
      onlyMissing: flags['only-missing'],
      xliffVersion: flags['xliff-version'],
      out: flags.out,
      force: flags.force,
    });
    await this.finish(outcome, flags);
  }
}
