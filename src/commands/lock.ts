import { Flags } from '@oclif/core';
import { CatalogCommand, catalogFlags, pathArgs, quietFlag } from './base.js';

export default class Lock extends CatalogCommand {
  static override summary = "Record that today's translations match today's source";

  static override examples = [
    '<%= config.bin %> lock',
    '<%= config.bin %> lock --key cart.total',
    '<%= config.bin %> lock --keep-stale',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    key: Flags.string({
      summary: 'Only this message, as after an edit of its source that changes no meaning.',
      helpValue: 'KEY',
      multiple: true,
      multipleNonGreedy: true,
    }),
    'keep-stale': Flags.boolean({ summary: 'Leave the translations that are stale as they are.' }),
    resolve: Flags.boolean({
      summary: 'Only end a merge conflict in mf2.lock.json.',
      exclusive: ['key', 'keep-stale'],
    }),
    quiet: quietFlag,
    ...catalogFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Lock);
    const { recordTranslations, resolveConflicts } = await import('../upkeep/lock.js');
    const survey = await this.survey(argv, flags);
    const outcome = flags.resolve
      ? await resolveConflicts(survey)
      : await recordTranslations(survey, { keys: flags.key, keepStale: flags['keep-stale'] });
    await this.finish(outcome, flags);
  }
}
