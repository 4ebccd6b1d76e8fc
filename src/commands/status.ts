import { CatalogCommand, catalogFlags, pathArgs, quietFlag } from './base.js';

export default class Status extends CatalogCommand {
  static override summary = 'Show which catalogs there are, and how far each locale is';

  static override description =
    'For each set of catalogs: its source, syntax and dialect, and the reason for any guess.';

  static override examples = [
    '<%= config.bin %> status',
    '<%= config.bin %> status packages/ --full',
    '<%= config.bin %> status --reporter json',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = { quiet: quietFlag, ...catalogFlags };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Status);
    const { status } = await import('../upkeep/status.js');
    await this.finish(await status(await this.survey(argv, flags)), { ...flags, passes: true });
  }
}
