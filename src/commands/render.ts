import { Args, Flags } from '@oclif/core';
import { UsageError } from '../project/usage-error.js';
import { CatalogCommand, catalogFlags } from './base.js';
import { print } from './print.js';

export default class Render extends CatalogCommand {
  static override summary = 'Show what a message prints';

  static override examples = [
    "<%= config.bin %> render 'Hello {$name}' --arg name=Ada",
    '<%= config.bin %> render --file locales/pl.json --key cart.items --arg count=3',
    '<%= config.bin %> render --file locales/pl.json --key cart.items --variants',
  ];

  static override args = {
    message: Args.string({
      description: 'An MF2 message, or - for standard input.',
      ignoreStdin: true,
    }),
  };

  static override flags = {
    ...catalogFlags,
    file: Flags.string({ summary: 'The catalog to take the message from.', helpValue: 'FILE' }),
    key: Flags.string({ summary: 'The key of the message in that catalog.', helpValue: 'KEY' }),
    locale: Flags.string({
      summary: "The locale to print in. By default, the catalog's, else en.",
      helpValue: 'LOCALE',
    }),
    arg: Flags.string({
      summary: 'An argument: n=3 is a number, name=Ada is text.',
      helpValue: 'NAME=VALUE',
      multiple: true,
      multipleNonGreedy: true,
    }),
    args: Flags.string({ summary: 'The arguments as one JSON object.', helpValue: 'JSON' }),
    parts: Flags.boolean({ summary: 'Print the parts as JSON.', exclusive: ['variants'] }),
    variants: Flags.boolean({ summary: 'Print each variant, with arguments that reach it.' }),
    bidi: Flags.boolean({
      summary: 'Wrap placeholders in Unicode isolates, as a runtime does.',
      allowNo: true,
    }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Render);
    const { fromCatalog, fromText, readArguments } = await import('./render-input.js');
    const { render } = await import('../report/render.js');

    const { file, key } = flags;
    const values = readArguments(flags.args, flags.arg ?? []);
    let subject;
    if (args.message !== undefined && file === undefined && key === undefined)
      subject = await fromText(args.message, flags.locale);
    else if (args.message === undefined && file !== undefined && key !== undefined) {
      subject = await fromCatalog(await this.survey([file], flags), key, flags.locale);
    } else throw new UsageError('Give either a MESSAGE, or both --file and --key.');

    const { output, diagnostics } = render(subject, values, {
      ...flags,
      onTerminal: process.stdout.isTTY,
    });
    if (diagnostics.length === 0) await print(process.stdout, [output]);
    else
      await this.finish(
        { files: file ? 1 : 0, messages: 1, diagnostics, closing: [] },
        { reporter: flags.reporter, printed: output },
      );
  }
}
