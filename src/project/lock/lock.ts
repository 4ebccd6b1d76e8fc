import { dirname, join, resolve } from 'node:path';
import type { Entry } from '../../formats/types.js';
import { kept } from '../../util/cache.js';
import { causeOf } from '../disk/files.js';
import { displayName, upwardFrom } from '../paths.js';
import type { OpenCatalog, Workspace } from '../types.js';
import { UsageError } from '../usage-error.js';
import { LOCK_NAME, type Made, printLock, printMade, type Sections } from './format.js';
import { readersOf, type SectionReaders, sectionsOf } from './sections.js';

const locks = new WeakMap<Workspace, Lock>();

/** The project's lock file, read once for a workspace. It is empty where there is none. */
export function lockOf(workspace: Workspace): Lock {
  return kept(locks, workspace, () => new Lock(workspace));
}

/** What each translation was made from. A change shows at once, and `save` hands it to the workspace. */
export class Lock {
  /** From the working folder. */
  readonly name: string;
  readonly #workspace: Workspace;
  readonly #path: string;
  readonly #before: Uint8Array | undefined;
  readonly #sections: SectionReaders;
  /** All who use a catalog's records share them. They stay in memory only once they are changed. */
  readonly #inUse = new Map<string, WeakRef<Map<string, Made>>>();
  #isChanged: boolean;

  /** `mend` reads a file that `parseLock` would refuse. What it gives is saved even if unchanged. */
  constructor(workspace: Workspace, mend?: (text: string, name: string) => Sections) {
    this.#workspace = workspace;
    this.#path = lockPath(workspace);
    this.name = displayName(this.#path, workspace.cwd);
    this.#before = this.#read();
    this.#isChanged = mend !== undefined && this.#before !== undefined;
    if (!this.#before) this.#sections = new Map();
    else if (!mend) this.#sections = sectionsOf(this.#before, this.name);
    else this.#sections = readersOf(mend(new TextDecoder().decode(this.#before), this.name));
  }

  get exists(): boolean {
    return this.#before !== undefined;
  }

  /** The catalogs that it has records of. */
  get paths(): string[] {
    return Array.from(this.#sections.keys(), (name) => resolve(dirname(this.#path), name));
  }

  recordsOf({ file, catalog }: Pick<OpenCatalog, 'file' | 'catalog'>): Records {
    const name = this.#sectionName(file.path);
    const section =
      this.#inUse.get(name)?.deref() ?? this.#sections.get(name)?.() ?? new Map<string, Made>();
    this.#inUse.set(name, new WeakRef(section));
    return new Records(section, catalog.entries, () => {
      this.#sections.set(name, () => section);
      this.#isChanged = true;
    });
  }

  forget(path: string): void {
    const name = this.#sectionName(path);
    this.#inUse.delete(name);
    if (this.#sections.delete(name)) this.#isChanged = true;
  }

  /** Saves it to the workspace's changes, if any record has changed. Gives whether one has. */
  save(): boolean {
    if (!this.#isChanged) return false;
    const bytes = printLock(this.#sections, this.#before?.includes(0x0d) ? '\r\n' : '\n');
    this.#workspace.changes.save(this.#path, bytes, this.#before);
    return true;
  }

  #sectionName(path: string): string {
    return displayName(path, dirname(this.#path));
  }

  #read(): Uint8Array | undefined {
    const { files } = this.#workspace;
    if (!files.exists(this.#path)) return undefined;
    if (!files.isFile(this.#path))
      throw new UsageError(`Cannot read ${this.name}: it is not a file. Move it out of the way.`);
    try {
      return files.read(this.#path);
    } catch (error) {
      throw new UsageError(`Cannot read ${this.name}: ${causeOf(error)}.`);
    }
  }
}

/** Without a config the root is only the working folder, so a lock above counts if it looks down here. */
function lockPath({ files, config: { root } }: Workspace): string {
  const describesRoot = (folder: string) =>
    files
      .textOf(join(folder, LOCK_NAME))
      .includes(JSON.stringify(`${displayName(root, folder)}/`).slice(0, -1));
  const folder = [...upwardFrom(root)].find((above) =>
    above === root ? files.exists(join(root, LOCK_NAME)) : describesRoot(above),
  );
  return join(folder ?? root, LOCK_NAME);
}

/** The records of one catalog, by the entries of one reading of it. */
export class Records {
  readonly #section: Map<string, Made>;
  readonly #entries: readonly Entry[];
  readonly #onChange: () => void;
  #namesakes: Map<string, string> | undefined;

  constructor(section: Map<string, Made>, entries: readonly Entry[], onChange: () => void) {
    this.#section = section;
    this.#entries = entries;
    this.#onChange = onChange;
  }

  get(entry: Entry): Made | undefined {
    return this.#section.size > 0 ? this.#section.get(this.#nameOf(entry)) : undefined;
  }

  /** Gives whether that is a change. */
  set(entry: Entry, made: Made): boolean {
    const old = this.get(entry);
    if (old && printMade(old) === printMade(made)) return false;
    this.#section.set(this.#nameOf(entry), made);
    this.#onChange();
    return true;
  }

  /** Removes a record, and gives it. */
  take(entry: Entry): Made | undefined {
    const made = this.get(entry);
    if (made && this.#section.delete(this.#nameOf(entry))) this.#onChange();
    return made;
  }

  /** Removes the records of messages that the catalog no longer has. */
  tidy(): void {
    const names = new Set(this.#entries.map((entry) => this.#nameOf(entry)));
    for (const name of this.#section.keys())
      if (!names.has(name) && this.#section.delete(name)) this.#onChange();
  }

  #nameOf(entry: Entry): string {
    return (this.#namesakes ??= namesakesIn(this.#entries)).get(entry.id) ?? nameOf(entry);
  }
}

/** It is made of the key, not of the id, so that it outlasts a change of nesting. */
function nameOf({ key, context, pluralForm }: Entry): string {
  const name = context === undefined ? key : `${key} [context ${context}]`;
  return pluralForm === undefined ? name : `${name} [form ${pluralForm}]`;
}

/** By id, the names of the later messages that share one, as in two YAML documents. */
function namesakesIn(entries: readonly Entry[]): Map<string, string> {
  const firstIds = new Map<string, string>();
  const counts = new Map<string, number>();
  const names = new Map<string, string>();
  for (const entry of entries) {
    const name = nameOf(entry);
    if (kept(firstIds, name, () => entry.id) === entry.id || names.has(entry.id)) continue;
    const count = (counts.get(name) ?? 1) + 1;
    counts.set(name, count);
    names.set(entry.id, `${name} [${count}]`);
  }
  return names;
}
