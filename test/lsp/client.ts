import { spawn } from 'node:child_process';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, workspace } from '../support/workspace.js';

const CAPABLE = {
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true } },
  },
};

/**
 * An editor on a fresh folder, with the built `mf2 lsp` behind it. A place is given as some text of
 * the file, with `‸` for the cursor.
 */
export async function editor(files, { capabilities = CAPABLE, command = [BIN, 'lsp'] } = {}) {
  const space = workspace(files);
  const server = spawn(process.execPath, command, { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const uriOf = (name) => pathToFileURL(space.path(name)).href;
  const nameOf = (uri) => relative(space.root, fileURLToPath(uri));
  const documents = new Map();
  const published = new Map();
  const shown = [];
  const registrations = [];
  let wake = () => {};
  const listen = (method, take) =>
    connection.onNotification(method, (params) => wake(take(params)));
  listen('textDocument/publishDiagnostics', (params) => published.set(nameOf(params.uri), params));
  listen('window/showMessage', ({ message }) => shown.push(message));
  connection.onRequest('client/registerCapability', (params) => {
    wake(registrations.push(...params.registrations));
  });
  connection.listen();
  const rootUri = uriOf('.');
  const about = await connection.sendRequest('initialize', {
    processId: null,
    rootUri,
    capabilities,
  });
  await connection.sendNotification('initialized', {});

  /** Waits until the server has sent what makes `isSo` true. */
  async function until(isSo) {
    while (!isSo()) await new Promise((resolve) => (wake = resolve));
  }
  const documentOf = (name) =>
    documents.get(name) ?? TextDocument.create(uriOf(name), '', 0, space.read(name));
  const text = (name) => documentOf(name).getText();

  async function open(name, content = space.read(name)) {
    const textDocument = { uri: uriOf(name), languageId: '', version: 1, text: content };
    documents.set(name, TextDocument.create(textDocument.uri, '', 1, content));
    await connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  async function splice(name, start, end, added) {
    const document = documents.get(name);
    const range = { start: document.positionAt(start), end: document.positionAt(end) };
    const contentChanges = [{ range, text: added }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    await connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  }

  function offsetOf(name, place) {
    const start = text(name).indexOf(place.replace('‸', ''));
    if (start < 0) throw new Error(`${name} does not have ${place}`);
    return start + Math.max(0, place.indexOf('‸'));
  }

  async function ask(method, name, place = '', params = {}) {
    if (!documents.has(name)) await open(name);
    const position = documents.get(name).positionAt(offsetOf(name, place));
    const textDocument = { uri: uriOf(name) };
    const range = { start: position, end: position };
    const context = { diagnostics: [], includeDeclaration: true };
    const all = { textDocument, position, range, context, ...params };
    return connection.sendRequest(`textDocument/${method}`, all);
  }

  return {
    ...space,
    about,
    connection,
    server,
    published,
    shown,
    registrations,
    uriOf,
    until,
    text,
    open,
    splice,
    ask,
    type(name, old, added) {
      const start = offsetOf(name, old);
      return splice(name, start, start + old.length, added);
    },
    /** The diagnostics of the file's present text. */
    async diagnostics(name) {
      if (!documents.has(name)) await open(name);
      await until(() => published.get(name)?.version === documents.get(name).version);
      return published.get(name).diagnostics;
    },
    /** The text that each file would have after an edit. */
    applied: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [
          nameOf(uri),
          TextDocument.applyEdits(documentOf(nameOf(uri)), edits),
        ]),
      ),
    /** A location as its file and its text. */
    quote: ({ uri, range }) => `${nameOf(uri)} ${documentOf(nameOf(uri)).getText(range)}`,
  };
}
