import { type Command, Help } from '@oclif/core';
import { TASKS } from './index.js';

/** oclif's help, with the commands listed by task. */
export class HelpByTask extends Help {
  protected override formatCommands(commands: Command.Loadable[]): string {
    const width = Math.max(...commands.map(({ id }) => id.length));
    const lists = Object.entries(TASKS).map(([task, own]) => {
      const rows = Object.entries(own).map(([id, { summary }]) => [id.padEnd(width), summary]);
      return this.section(task, this.renderList(rows, { indentation: 2, spacer: '\n' }));
    });
    return this.section('COMMANDS', lists.join('\n\n'));
  }
}
