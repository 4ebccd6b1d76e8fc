import { commands, type ExtensionContext, window, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { projectCommand } from './locate.js';

/** The server tells catalogs from other files. Extensions disagree on the names of languages. */
const CATALOGS = '**/*.{json,jsonc,arb,yaml,yml,properties,po,pot,xlf,xliff}';

let stopClient = async () => {};
let lastStart: Promise<void> = Promise.resolve();

export async function activate(context: ExtensionContext): Promise<void> {
  const outputChannel = window.createOutputChannel('MF2', { log: true });

  async function start(): Promise<void> {
    await stopClient();
    const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
    // To run a project's `mf2` is to run that project's code.
    const own = workspace.isTrusted ? projectCommand(folders) : undefined;
    const module = own ?? context.asAbsolutePath('dist/server.cjs');
    outputChannel.info(`Starting ${module}`);
    const client = new LanguageClient(
      'mf2',
      'MF2',
      { module, args: own ? ['lsp'] : [], transport: TransportKind.stdio },
      { documentSelector: [{ scheme: 'file', pattern: CATALOGS }], outputChannel },
    );
    stopClient = async () => {
      if (client.isRunning()) await client.dispose();
    };
    await client.start();
  }

  // Trust may be granted while the first client is still starting, and cannot be stopped.
  const restart = () => (lastStart = lastStart.then(start, start));
  context.subscriptions.push(
    outputChannel,
    commands.registerCommand('mf2.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
  );
  await restart();
}

export function deactivate(): Promise<void> {
  return stopClient();
}
