import { basename, dirname, join, relative } from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { decodeCatalog } from '../formats/catalog.js';
import type { Encoding } from '../formats/types.js';
import { projectSettings } from '../lint/overrides.js';
import { loadConfig } from '../project/config.js';
import type { Files } from '../project/disk/files.js';
import { Overlay } from '../project/disk/overlay.js';
import { LOCK_NAME } from '../project/lock/format.js';
import { upwardFrom } from '../project/paths.js';
import { openWorkspace } from '../project/workspace.js';
import { kept } from '../util/cache.js';
import { BOM } from './places.js';
import { type Project, type View, viewOf } from './view.js';

/** The config and the lock, which a workspace reads only once. */
const SETTINGS = /^(?:mf2\.(?:config|lock)\.\w+|package\.json)$/;

/**
 * What the editor has open. It holds each such text, a workspace for each project until a file
 * changes on disk, and the view of a catalog until any text changes. Calls must not overlap.
 */
export class Session {
  /** The editor's folders. */
  folders: readonly string[] = [];
  readonly #store: Files;
  readonly #unsaved: Overlay;
  readonly #documents = new Map<string, { document: TextDocument; encoding?: Encoding }>();
  /** By root folder. */
  readonly #projects = new Map<string, Promise<Project>>();
  readonly #roots = new Map<string, Promise<string>>();
  readonly #views = new Map<string, Promise<View | undefined>>();

  constructor(store: Files) {
    this.#store = store;
    this.#unsaved = new Overlay(store);
  }

  get paths(): string[] {
    return [...this.#documents.keys()];
  }

  documentAt(path: string): TextDocument | undefined {
    return this.#documents.get(path)?.document;
  }

  /** `path` must have the extension of a container. */
  async open(path: string, document: TextDocument): Promise<void> {
    this.#documents.set(path, { document });
    await this.reload([path]);
  }

  /** Takes in the text that the file's document has now. */
  update(path: string): void {
    const { document, encoding } = this.#documents.get(path) ?? {};
    const whole = document?.getText();
    const text = whole?.startsWith(BOM) ? whole.slice(1) : whole;
    // As the editor would save it, since a file may declare its encoding.
    const encode = (content: string) =>
      encoding?.holds(content) ? encoding.encode(content) : Buffer.from(content);
    this.#unsaved.lay(path, text === undefined ? undefined : encode(text));
    this.#views.clear();
    if (SETTINGS.test(basename(path))) this.#forget();
  }

  close(path: string): void {
    this.#documents.delete(path);
    this.update(path);
    this.#forget();
  }

  /** Looks at the disk anew. `changed` names the files whose encoding may be another now. */
  async reload(changed: readonly string[] = []): Promise<void> {
    for (const path of changed) {
      const held = this.#documents.get(path);
      const saved = held && this.#store.contentOf(path);
      if (saved) held.encoding = (await decodeCatalog(saved, path)).encoding;
      if (held) this.update(path);
    }
    this.#forget();
  }

  /** Undefined for a file that is no catalog. A faulty config or lock is a `UsageError`. */
  view(path: string): Promise<View | undefined> {
    return kept(this.#views, path, async () => {
      const root = await kept(this.#roots, dirname(path), (folder) => this.#rootOf(folder));
      return viewOf(await kept(this.#projects, root, (cwd) => this.#projectAt(cwd)), path);
    });
  }

  #forget(): void {
    for (const cache of [this.#projects, this.#roots, this.#views]) cache.clear();
  }

  /** Where `mf2 lint` would be run: by the nearest config or lock, else in the editor's folder. */
  async #rootOf(folder: string): Promise<string> {
    const above = [...upwardFrom(folder)];
    // An error names the config from the folder that the search starts in.
    const start = above.find((each) =>
      this.#unsaved.namesIn(each).some((name) => SETTINGS.test(name)),
    );
    const config = await loadConfig(this.#unsaved, start ?? folder);
    if (config.file) return config.root;
    const isOpened = (each: string) => this.folders.some((one) => relative(one, each) === '');
    const has =
      (...names: string[]) =>
      (each: string) =>
        names.some((name) => this.#store.exists(join(each, name)));
    const top = above.find((each) => isOpened(each) || has(LOCK_NAME)(each));
    return top ?? above.find(has('.git', 'package.json')) ?? folder;
  }

  async #projectAt(cwd: string): Promise<Project> {
    const workspace = await openWorkspace({ files: this.#unsaved, cwd });
    const settings = await projectSettings(workspace.config, {});
    return { workspace, settings, documentAt: (path) => this.documentAt(path) };
  }
}
