import { Flags } from '@oclif/core';
import { CatalogCommand, catalogFlags, choiceFlag, pathArgs, quietFlag } from './base.js';

export default class Pseudo extends CatalogCommand {
  static override summary = 'Write a pseudo-locale, which shows cut-off and hard-coded text';

  static override examples = [
    '<%= config.bin %> pseudo',
    '<%= config.bin %> pseudo locales/ --target-locale ar-XB --force',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    'target-locale': choiceFlag(
      'target-locale',
      ['en-XA', 'ar-XB'],
      'Accented and longer (the default), or right to left.',
    ),
    force: Flags.boolean({ summary: 'Replace the files that exist.' }),
    quiet: quietFlag,
    ...catalogFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Pseudo);
    const { pseudo } = await import('../upkeep/pseudo/pseudo.js');
    const options = { locale: flags['target-locale'], force: flags.force };
    await this.finish(await pseudo(await this.survey(argv, flags), options), flags);
  }
}
