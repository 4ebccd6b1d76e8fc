import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { mf2, printTable, runNode } from './measure.js';
import { writeWorkload } from './workload.js';

const MESSAGES = 5000;
const STARTS = 5;
const TIMED_EDITS = 200;
const ALL_EDITS = 10_000;
const CONTAINERS = { json: 'json', properties: 'properties', po: 'po', yaml: 'yaml', xliff: 'xlf' };

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
const milliseconds = (numbers) => `${median(numbers).toFixed(0)} ms`;

/** The language server on 33 locales of 5,000 messages, from the editor's side of the pipe. */
export async function editor(folder) {
  writeProject(folder);
  const rows = [['Container', 'First findings', 'After an edit', 'After an edit of the source']];
  for (const [container, extension] of Object.entries(CONTAINERS)) {
    const root = join(folder, container);
    runNode(
      mf2(`convert mf2 --from mf2 --to mf2 --format ${container} --out ${container}/locales`),
      folder,
    );
    const [source, translation] = ['en', 'de'].map((name) => `locales/${name}.${extension}`);
    const starts = [];
    for (let round = 0; round < STARTS; round++) {
      const began = performance.now();
      const server = await start(root);
      await server.open(translation);
      starts.push(performance.now() - began);
      await server.stop();
    }
    const server = await start(root);
    const edits = [];
    for (const name of [translation, source])
      edits.push(await (await server.open(name))(TIMED_EDITS));
    await server.stop();
    rows.push([container, ...[starts, ...edits].map(milliseconds)]);
  }
  printTable(rows);

  const server = await start(join(folder, 'json'));
  const type = await server.open('locales/de.json');
  const heaps = [];
  for (const count of [ALL_EDITS / 10, ALL_EDITS * 0.9]) {
    await type(count);
    heaps.push(`${(await server.heap()).toFixed(1)} MB`);
  }
  await server.stop();
  printTable([['Heap after 1,000 edits', 'After 10,000'], heaps]);
}

/** The speed benchmark's catalogs as MF2, cut to the first 5,000 keys of the source. */
function writeProject(folder) {
  writeWorkload(join(folder, 'icu1'), 5);
  runNode(mf2('convert icu1 --from icu1 --to mf2 --dialect formatjs --write'), folder);
  const read = (name) => JSON.parse(readFileSync(join(folder, 'icu1', name), 'utf8'));
  const source = Object.entries(read('en.json')).slice(0, MESSAGES);
  mkdirSync(join(folder, 'mf2'));
  for (const name of readdirSync(join(folder, 'icu1'))) {
    const own = read(name);
    const messages = Object.fromEntries(source.map(([key, text]) => [key, own[key] || text]));
    writeFileSync(join(folder, 'mf2', name), `${JSON.stringify(messages, null, 2)}\n`);
  }
}

async function start(root) {
  const probe = ['--expose-gc', '-r', join(import.meta.dirname, 'editor-heap.cjs')];
  const server = spawn(process.execPath, [...probe, ...mf2('lsp')], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  let onFindings = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (params) => onFindings(params));
  connection.listen();
  const rootUri = pathToFileURL(root).href;
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities: {} });
  await connection.sendNotification('initialized', {});

  /** Sends a notification, and waits for the findings of that version. */
  const checked = (method, params) =>
    new Promise((resolve) => {
      const { uri, version } = params.textDocument;
      onFindings = (found) => found.uri === uri && found.version === version && resolve();
      void connection.sendNotification(`textDocument/${method}`, params);
    });

  return {
    /** Gives a function that types in a variable's name, and gives the time that each edit took. */
    async open(name) {
      const [uri, text] = [`${rootUri}/${name}`, readFileSync(join(root, name), 'utf8')];
      let version = 1;
      await checked('didOpen', { textDocument: { uri, languageId: '', version, text } });
      const at = TextDocument.create(uri, '', 0, text).positionAt(text.lastIndexOf('{$') + 2);
      let typed = '';
      return async (count) => {
        const times = [];
        while (times.length < count) {
          const range = { start: at, end: { ...at, character: at.character + typed.length } };
          // No two texts are alike, so a cache that kept them would show.
          typed = `x${++version}`;
          const began = performance.now();
          const contentChanges = [{ range, text: typed }];
          await checked('didChange', { textDocument: { uri, version }, contentChanges });
          times.push(performance.now() - began);
        }
        return times;
      };
    },
    heap: () => new Promise((resolve) => server.once('message', resolve).send('heap')),
    stop() {
      connection.dispose();
      return new Promise((resolve) => server.once('exit', resolve).kill());
    },
  };
}
