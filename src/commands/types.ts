import { Flags } from '@oclif/core';
import { CatalogCommand, catalogFlags, choiceFlag, pathArgs } from './base.js';

export default class Types extends CatalogCommand {
  static override summary = 'Write TypeScript types for the keys and arguments of the source';

  static override examples = [
    '<%= config.bin %> types --out src/mf2-messages.d.ts',
    '<%= config.bin %> types messages/ --for next-intl --check',
  ];

  static override strict = false;

  static override args = pathArgs;

  static override flags = {
    out: Flags.string({
      summary: 'The file to write. By default, mf2-messages.d.ts.',
      helpValue: 'FILE',
    }),
    check: Flags.boolean({ summary: 'Write nothing, and fail if the file is out of date.' }),
    for: choiceFlag(
      'for',
      ['react-intl', 'next-intl', 'use-intl'],
      'Also type the calls of a framework.',
    ),
    namespaces: Flags.boolean({ summary: 'Start each key with the name of its file.' }),
    force: Flags.boolean({ summary: 'Replace a file that this command did not write.' }),
    quiet: Flags.boolean({ summary: 'List errors only.' }),
    ...catalogFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Types);
    const { writeTypes } = await import('../upkeep/types/types.js');
    await this.finish(await writeTypes(await this.survey(argv, flags), flags), flags);
  }
}
