import { Args, Flags } from '@oclif/core';
import { CatalogCommand, catalogFlags, pathArgs, quietFlag } from './base.js';

export default class Rename extends CatalogCommand {
  static override summary = 'Move a key in every locale';

  static override examples = [
    '<%= config.bin %> rename cart.total checkout.total --dry-run',
    '<%= config.bin %> rename title heading locales/en/shop.json',
  ];

  static override strict = false;

  static override args = {
    old: Args.string({
      description: 'A key, or a group of keys.',
      required: true,
      ignoreStdin: true,
    }),
    new: Args.string({ description: 'What it becomes.', required: true, ignoreStdin: true }),
    ...pathArgs,
  };

  static override flags = {
    'dry-run': Flags.boolean({ summary: 'Show the changes as a diff, and write nothing.' }),
    context: Flags.string({
      summary: 'The msgctxt, where several messages have the key.',
      helpValue: 'TEXT',
    }),
    quiet: quietFlag,
    ...catalogFlags,
  };

  async run(): Promise<void> {
    const { args, argv, flags } = await this.parse(Rename);
    const { rename } = await import('../upkeep/rename.js');
    const outcome = await rename(await this.survey(argv.slice(2), flags), {
      from: args.old,
      to: args.new,
      context: flags.context,
      dryRun: flags['dry-run'],
    });
    await this.finish(outcome, flags);
  }
}
