import { Args, Command } from '@oclif/core';
import { print } from './print.js';
import { displayOf } from './terminal.js';

const MAX_COLUMNS = 100;

export default class Rules extends Command {
  static override summary = 'List the lint rules, or explain one';

  static override examples = ['<%= config.bin %> rules', '<%= config.bin %> rules icu1-leftover'];

  static override args = {
    id: Args.string({
      description: 'The rule to explain, or a finding of another command.',
      ignoreStdin: true,
    }),
  };

  async run(): Promise<void> {
    const { args } = await this.parse(Rules);
    const { explainRule, listRules } = await import('../lint/manual.js');
    const { ruleNamed } = await import('../lint/settings.js');
    const { explainFinding } = await import('../report/command-findings.js');

    const columns = Math.min(displayOf(process.stdout, this.config.version).columns, MAX_COLUMNS);
    await print(process.stdout, [
      args.id === undefined
        ? listRules()
        : (explainFinding(args.id) ?? explainRule(ruleNamed(args.id), columns)),
    ]);
  }
}
