import { join } from 'node:path';
import { Command, Flags } from '@oclif/core';

export default class Lsp extends Command {
  static override summary = 'Run the language server, for an editor to start';

  static override examples = ['<%= config.bin %> lsp --stdio'];

  static override flags = {
    stdio: Flags.boolean({ summary: 'Talk on standard input and output, as it does anyway.' }),
    // VS Code's client adds this, and the server's library reads it.
    clientProcessId: Flags.string({ summary: 'End when this process does.', helpValue: 'PID' }),
  };

  async run(): Promise<void> {
    await this.parse(Lsp);
    const { serve } = await import('../lsp/server.js');
    const { root, version } = this.config;
    serve({ version, rulePages: join(root, 'dist/rules') });
  }
}
