import { Flags } from '@oclif/core';
import { UsageError } from '../project/usage-error.js';
import { CatalogCommand, catalogFlags, pathArgs, quietFlag } from './base.js';

export default class Init extends CatalogCommand {
  static override summary = 'Write what status finds as mf2.config.json';

  static override examples = ['<%= config.bin %> init', '<%= config.bin %> init . --force'];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    force: Flags.boolean({ summary: 'Write `catalogs` anew in a config that exists.' }),
    quiet: quietFlag,
    ...catalogFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Init);
    if (argv.includes('-'))
      throw new UsageError('A config cannot name standard input. Give a folder.');
    const { init } = await import('../upkeep/init.js');
    const workspace = await this.openWorkspace(argv, flags);
    await this.finish(await init(workspace, flags.force), flags);
  }
}
