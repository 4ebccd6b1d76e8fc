import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  type ClientCapabilities,
  createConnection,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { containerOf } from '../formats/catalog.js';
import { EXTENSIONS } from '../formats/containers.js';
import { disk } from '../project/disk/disk.js';
import { UsageError } from '../project/usage-error.js';
import { actionsAt, FIX_ALL, QUICK_FIX } from './actions.js';
import { Complaints } from './complaints.js';
import { completionsAt, TRIGGERS } from './completion.js';
import { hoverAt } from './hover.js';
import { definitionsAt, referencesAt } from './navigation.js';
import { Publisher } from './publisher.js';
import { renameAt, renameTargetAt } from './rename.js';
import { Session } from './session.js';
import { LEGEND, tokensOf } from './tokens.js';
import type { View } from './view.js';
import { Watcher } from './watcher.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [QUICK_FIX, FIX_ALL] },
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  completionProvider: { triggerCharacters: TRIGGERS },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

interface Installation {
  version: string;
  /** The folder that has a page for each rule. */
  rulePages: string;
}

/** Speaks the protocol on standard input and output, until the editor ends the process. */
export function serve({ version, rulePages }: Installation): void {
  const connection = createConnection(process.stdin, process.stdout);
  const session = new Session(disk);
  let client: ClientCapabilities = {};
  let watcher: Watcher | undefined;

  // One job at a time, so that each request sees the text that it was made for.
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<T>(job: () => T | Promise<T>): Promise<T> {
    const result = queue.then(job);
    queue = result.catch(() => undefined);
    return result;
  }
  const complaints = new Complaints(connection);
  const enqueue = (job: () => unknown) => void inTurn(job).catch((error) => complaints.add(error));

  const publisher = new Publisher(session, {
    enqueue,
    send: (diagnostics) => connection.sendDiagnostics(diagnostics),
    onChecked(path, view) {
      const roots = view ? [view.workspace.cwd] : session.folders;
      for (const each of [path, view?.set.source?.path ?? path]) watcher?.follow(each, roots);
    },
    pageOf: (rule) => pathToFileURL(join(rulePages, `${rule}.md`)).href,
  });
  const reload = (paths: string[]) =>
    enqueue(async () => {
      await session.reload(paths);
      complaints.unmute();
      publisher.changed();
    });
  /** Editors disagree on `languageId`, so the path decides. */
  function whenEdited(uri: string, job: (path: string) => unknown): void {
    const [path] = pathsOf([{ uri }]);
    if (!path || !containerOf(path)) return;
    enqueue(async () => {
      await job(path);
      publisher.changed(path);
    });
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    session.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'mf2', version } };
  });
  connection.onInitialized(() => {
    const watchOurselves = () => (watcher = new Watcher((path) => reload([path])));
    const globPattern = `**/*.{${EXTENSIONS.map((extension) => extension.slice(1)).join()}}`;
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration)
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern }] })
        .catch(watchOurselves);
    else watchOurselves();
    if (!client.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const staying = session.folders.filter((folder) => !pathsOf(removed).includes(folder));
      session.folders = [...staying, ...pathsOf(added)];
      reload([]);
    });
  });
  connection.onShutdown(() => inTurn(() => watcher?.close()));

  connection.onDidOpenTextDocument(({ textDocument: { uri, version: first, text } }) =>
    whenEdited(uri, (path) => session.open(path, TextDocument.create(uri, '', first, text))),
  );
  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) =>
    whenEdited(textDocument.uri, (path) => {
      const document = session.documentAt(path);
      if (document) TextDocument.update(document, contentChanges, textDocument.version);
      session.update(path);
    }),
  );
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) =>
    whenEdited(uri, (path) => session.close(path)),
  );
  connection.onDidSaveTextDocument(({ textDocument }) => reload(pathsOf([textDocument])));
  connection.onDidChangeWatchedFiles(({ changes }) => reload(pathsOf(changes)));

  /** A file that is no catalog gets `null`. A `UsageError` is a refusal that the user gets to read. */
  const answer =
    <P extends { textDocument: { uri: string } }, R>(feature: (view: View, params: P) => R) =>
    (params: P) =>
      inTurn(async (): Promise<Awaited<R> | ResponseError | null> => {
        const [path] = pathsOf([params.textDocument]);
        // Why there is no view has been said when the file was checked.
        const view = path && session.documentAt(path) && (await session.view(path).catch(() => {}));
        try {
          return view ? await feature(view, params) : null;
        } catch (error) {
          if (error instanceof UsageError)
            return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
          complaints.add(error);
          return null;
        }
      });
  const takesSnippets = () => client.textDocument?.completion?.completionItem?.snippetSupport;
  const hoverKind = () => client.textDocument?.hover?.contentFormat?.[0] ?? 'plaintext';

  connection.onCodeAction(answer((view, { range, context }) => actionsAt(view, range, context)));
  connection.languages.semanticTokens.on(answer((view) => tokensOf(view)));
  connection.languages.semanticTokens.onRange(answer((view, { range }) => tokensOf(view, range)));
  connection.onCompletion(
    answer((view, { position }) => completionsAt(view, position, takesSnippets() ?? false)),
  );
  connection.onHover(answer((view, { position }) => hoverAt(view, position, hoverKind())));
  connection.onDefinition(answer((view, { position }) => definitionsAt(view, position)));
  connection.onReferences(answer((view, { position }) => referencesAt(view, position)));
  connection.onPrepareRename(answer((view, { position }) => renameTargetAt(view, position)));
  connection.onRenameRequest(
    answer((view, { position, newName }) => renameAt(view, position, newName)),
  );
  connection.listen();
}

/** Of those that are files on this machine. */
function pathsOf(items: readonly { uri: string }[]): string[] {
  return items.flatMap(({ uri }) => {
    try {
      return fileURLToPath(uri);
    } catch {
      return [];
    }
  });
}
