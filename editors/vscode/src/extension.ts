import { commands, type ExtensionContext, window, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { projectCommand } from './locate.js';

/** The server tells catalogs from other files. Extensions disagree on the names of languages. */
const CATALOGS = '**/*.{json,jsonc,arb,yaml,yml,properties,po,pot,xlf,xliff}';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const outputChannel = window.createOutputChannel('MF2', { log: true });

  async function start(): Promise<void> {
    await deactivate();
    const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
    // To run a project's `mf2` is to run that project's code.
    const own = workspace.isTrusted ? projectCommand(folders) : undefined;
    const module = own ?? context.asAbsolutePath('dist/server.cjs');
    outputChannel.info(`Starting ${module}`);
    client = new LanguageClient(
      'mf2',
      'MF2',
      { module, args: own ? ['lsp'] : [], transport: TransportKind.stdio },
      { documentSelector: [{ scheme: 'file', pattern: CATALOGS }], outputChannel },
    );
    await client.start();
  }

  context.subscriptions.push(
    outputChannel,
    commands.registerCommand('mf2.restart', start),
    workspace.onDidGrantWorkspaceTrust(start),
  );
  await start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}
