import { Unreadable, type Adapter } from './adapter.js';
import { conflictIn } from './conflicts.js';
import { EXTENSIONS, findContainer } from './containers.js';
import { editText } from './edit.js';
import { decode, type Decoded } from './encoding.js';
import { ValueMap } from './pieces.js';
import { weighedProblems } from './repeats.js';
import type { Medium } from './settle.js';
import type { Catalog, ContainerName, Entry, Problem, ReadOptions } from './types.js';

/** The container that a file's extension names, in any letter case. */
export function containerOf(fileName: string): ContainerName | undefined {
  return findContainer(fileName)?.name;
}

/** Reads a file whose name `containerOf` knows. Whatever the bytes hold, faults come back as data. */
export async function readCatalog(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions,
): Promise<Catalog> {
  const { name, adapter } = await loadContainer(fileName);
  return catalogOf(name, adapter, bytes, await decode(bytes, adapter), options);
}

/** The text of such a file, whether or not it parses. */
export async function decodeCatalog(bytes: Uint8Array, fileName: string): Promise<Decoded> {
  return decode(bytes, (await loadContainer(fileName)).adapter);
}

export async function loadContainer(fileName: string) {
  const container = findContainer(fileName);
  if (!container) throw new Error(`${fileName} does not end in one of ${EXTENSIONS.join(' ')}.`);
  return { name: container.name, adapter: await container.load() };
}

export function catalogOf(
  container: ContainerName,
  adapter: Adapter,
  bytes: Uint8Array,
  { text, encoding, problem }: Decoded,
  options: ReadOptions,
): Catalog {
  if (problem) return unreadableCatalog(container, bytes, text, problem);
  const medium: Medium = {
    encoding,
    read(content) {
      try {
        return adapter.read(content, { ...options, encoding });
      } catch (error) {
        // The stack can still run out: under a raised limit, or on millions of escapes in one text.
        if (!(error instanceof RangeError)) throw error;
        const message =
          'This file nests too deeply, or has too long a text, to be read. Split it up.';
        throw new Unreadable(message, { start: 0, end: 0 }, 'limit-exceeded');
      }
    },
  };
  let document;
  try {
    document = medium.read(text);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return unreadableCatalog(container, bytes, text, conflictIn(text) ?? error.problem);
  }
  const conflict = conflictIn(text, document);
  if (conflict) return unreadableCatalog(container, bytes, text, conflict);

  // Findings come entry by entry, so one map is all that is worth keeping.
  let mapped: { entry: Entry; map: ValueMap } | undefined;
  return {
    container,
    text,
    encoding,
    options,
    entries: document.entries,
    problems: weighedProblems(document),
    takesLast: document.takesLast,
    readable: true,
    declaredLocale: document.declaredLocale,
    declaredSourceLocale: document.declaredSourceLocale,
    pluralRule: document.pluralRule,
    locate(entry, span) {
      if (mapped?.entry !== entry)
        mapped = { entry, map: new ValueMap(text, document.pieces(entry)) };
      return mapped.map.locate(span) ?? { start: entry.start, end: entry.end };
    },
    edit(changes) {
      const edited = editText({ text, document }, medium, changes);
      return {
        bytes: edited.text === text ? bytes : encoding.encode(edited.text),
        refused: edited.refused,
      };
    },
  };
}

/** A catalog that has one problem and no entries. */
export function unreadableCatalog(
  container: ContainerName,
  bytes: Uint8Array,
  text: string,
  problem: Problem,
): Catalog {
  const reason = 'The file cannot be read, so it was not changed. Mend it first.';
  return {
    container,
    text,
    entries: [],
    problems: [problem],
    readable: false,
    locate: (_, span) => span,
    edit: (changes) => ({ bytes, refused: changes.map((change) => ({ change, reason })) }),
  };
}
