import { Flags } from '@oclif/core';
import { UsageError } from '../project/usage-error.js';
import {
  CatalogCommand,
  catalogFlags,
  choiceFlag,
  pathArgs,
  quietFlag,
  REPORTER_NAMES,
} from './base.js';

export default class Lint extends CatalogCommand {
  static override summary = 'Find faults in MF2 catalogs';

  static override examples = [
    '<%= config.bin %> lint',
    '<%= config.bin %> lint locales/ --fix',
    '<%= config.bin %> lint --rule missing-message=off --max-warnings 0',
    '<%= config.bin %> lint --baseline mf2-baseline.json --update-baseline',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    fix: Flags.boolean({ summary: 'Mend what has one certain fix, in place.' }),
    rule: Flags.string({
      summary: 'Set a rule. `mf2 rules` lists them.',
      helpValue: 'ID=off|warn|error',
      multiple: true,
      multipleNonGreedy: true,
    }),
    quiet: quietFlag,
    'max-warnings': Flags.integer({
      summary: 'Exit with status 1 when there are more warnings than this.',
      helpValue: 'N',
      min: -1,
    }),
    baseline: Flags.string({
      summary: 'Leave out the findings that this file lists.',
      helpValue: 'FILE',
    }),
    'update-baseline': Flags.boolean({ summary: 'Write the current findings to the baseline.' }),
    format: choiceFlag('format', REPORTER_NAMES, 'Another name for --reporter.'),
    ...catalogFlags,
  };

  protected override speaksForProject = true;

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Lint);
    const { parseRuleFlags } = await import('../lint/overrides.js');
    const { lintProject } = await import('../lint/run.js');

    const { baseline: path, 'update-baseline': update = false } = flags;
    if (update && path === undefined)
      throw new UsageError(
        '--update-baseline needs a file to write, as in `--baseline mf2-baseline.json`.',
      );
    const rules = parseRuleFlags(flags.rule ?? []);
    const { outcome, printed } = await lintProject(await this.survey(argv, flags), {
      rules,
      fix: flags.fix,
      baseline: path === undefined ? undefined : { path, update },
    });
    await this.finish(outcome, {
      reporter: flags.reporter ?? flags.format,
      quiet: flags.quiet,
      full: flags.full,
      maxWarnings: flags['max-warnings'],
      printed,
    });
  }
}
