import { Flags } from '@oclif/core';
import { CatalogCommand, catalogFlags, pathArgs, quietFlag } from './base.js';

export default class Prune extends CatalogCommand {
  static override summary = 'Show, or delete, the keys that the source no longer has';

  static override examples = [
    '<%= config.bin %> prune',
    '<%= config.bin %> prune locales/ --write',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    write: Flags.boolean({ summary: 'Delete their translations.' }),
    quiet: quietFlag,
    ...catalogFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Prune);
    const { prune } = await import('../upkeep/prune.js');
    await this.finish(await prune(await this.survey(argv, flags), flags), flags);
  }
}
