import { dirname, join, relative, sep } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { memoized } from '../../util/cache.js';
import type { Files } from '../disk/files.js';
import { displayName, upwardFrom } from '../paths.js';
import { isIncidental, LIBRARIES, type Library, SYMFONY } from './libraries.js';
import type { Listings } from './listings.js';

/** A library that a manifest names. */
export interface Dependency {
  library: Library;
  /** As the manifest spells it. */
  name: string;
  /** The name of that manifest, as reports show it. */
  manifest: string;
  /** Such as "web/package.json names `react-intl`". */
  reason: string;
  /** It is that of another package, which no workspace ties to the catalog's own. */
  isRemote?: boolean;
}

export interface Manifest {
  path: string;
  /** As reports show it. */
  name: string;
  text: string;
}

const WORKSPACE_FILE = /^(?:pnpm-workspace\.yaml|lerna\.json|nx\.json|rush\.json|melos\.yaml)$/;
/** Packages lie at `web`, `packages/web` or `packages/apps/web`. */
const PACKAGE_DEPTH = 3;
/** A declared workspace may nest others, as in `foundations/core/packages/web`. */
const WORKSPACE_DEPTH = 4;
/** `messages.en.yaml`. */
const SYMFONY_NAME = /^[^.]+\.[a-z]{2,3}(?:[-_]\w+)*\.\w+$/;

/** What the manifests around a catalog say. Each is read once. */
export class Manifests {
  readonly #files: Files;
  readonly #listings: Listings;
  readonly #cwd: string;
  readonly #textOf = memoized((path) => this.#files.textOf(path));
  readonly #dependenciesIn = memoized((folder) => this.#readDependencies(folder));
  readonly #sharedIn = memoized((root) =>
    this.#packagesUnder(root, this.#isWorkspace(root) ? WORKSPACE_DEPTH : PACKAGE_DEPTH).flatMap(
      this.#dependenciesIn,
    ),
  );
  /** The folder and those above it, up to the root of its repository. */
  readonly #foldersFrom = memoized((start) => {
    const folders = [...upwardFrom(start)];
    const top = folders.findIndex((folder) => this.#has(folder, /^\.git$/));
    return top < 0 ? folders : folders.slice(0, top + 1);
  });

  constructor(files: Files, listings: Listings, cwd: string) {
    this.#files = files;
    this.#listings = listings;
    this.#cwd = cwd;
  }

  /** The libraries that could read a catalog: of the nearest package with any, else of the others. */
  dependenciesOf(path: string): Dependency[] {
    const fits = ({ library }: Dependency) => canRead(library, path);
    const folders = this.#foldersFrom(dirname(path));
    const incidental: Dependency[] = [];
    for (const folder of folders) {
      const found = this.#dependenciesIn(folder).filter(fits);
      if (found.some(({ library }) => !isIncidental(library))) return found;
      incidental.push(...found);
    }
    const workspace = folders.find((folder) => this.#isWorkspace(folder));
    const root = workspace ?? this.repositoryOf(path);
    const shared = root === undefined ? [] : this.#sharedIn(root).filter(fits);
    const isRemote = workspace === undefined;
    return [...incidental, ...shared.map((dependency) => ({ ...dependency, isRemote }))];
  }

  /**
   * The npm package that a catalog's folder is named after, such as a date picker. It prints those
   * texts itself, whatever formats the app's own.
   */
  packageNamedBy(path: string): { name: string; reason: string } | undefined {
    const [manifest] = this.above(path, /^package\.json$/);
    if (!manifest) return undefined;
    const folders = relative(dirname(manifest.path), dirname(path)).split(sep);
    // One word, such as `history`, is as likely to be a part of the app.
    const name = folders.find(
      (folder) =>
        /^\w+(?:-\w+)+$/.test(folder) &&
        new RegExp(`"${folder}"\\s*:\\s*"(?:[~^]?\\d|catalog:)`).test(manifest.text) &&
        !LIBRARIES.some((library) => library.name.test(`"${folder}":`)),
    );
    if (name === undefined) return undefined;
    return { name, reason: `its folder has the name of that dependency of ${manifest.name}` };
  }

  /** The manifests of such a name above a catalog, the nearest first. With `inner`, the name is a folder's. */
  *above(path: string, names: RegExp, inner?: string): Generator<Manifest> {
    for (const folder of this.#foldersFrom(dirname(path)))
      yield* this.#manifestsIn(folder, names, inner);
  }

  /** The nearest manifest that could have named a library for a catalog. */
  nearestTo(path: string): Manifest | undefined {
    for (const folder of this.#foldersFrom(dirname(path))) {
      if (!this.#listings.isPackage(folder)) continue;
      const [manifest] = LIBRARIES.flatMap(({ manifests }) => this.#manifestsIn(folder, manifests));
      if (manifest) return manifest;
    }
    return undefined;
  }

  /** The files of such a name in a folder of the package that a catalog lies in. */
  inPackageOf(path: string, folder: string, names: RegExp): Manifest[] {
    const root = this.#foldersFrom(dirname(path)).find(this.#listings.isPackage);
    return root === undefined ? [] : this.#manifestsIn(join(root, folder), names);
  }

  repositoryOf(path: string): string | undefined {
    return this.#foldersFrom(dirname(path)).find((folder) => this.#has(folder, /^\.git$/));
  }

  #has(folder: string, names: RegExp): boolean {
    return this.#listings.namesIn(folder).some((name) => names.test(name));
  }

  #manifestsIn(folder: string, names: RegExp, inner = ''): Manifest[] {
    return this.#listings
      .namesIn(folder)
      .filter((name) => names.test(name))
      .map((name) => join(folder, name, inner))
      .map((path) => ({ path, name: displayName(path, this.#cwd), text: this.#textOf(path) }));
  }

  #readDependencies(folder: string): Dependency[] {
    return LIBRARIES.flatMap((library) =>
      this.#manifestsIn(folder, library.manifests).flatMap(({ name, text }) => {
        const found = library.name.exec(text)?.[0];
        return found
          ? [{ library, name: found, manifest: name, reason: `${name} names \`${found}\`` }]
          : [];
      }),
    );
  }

  #isWorkspace(folder: string): boolean {
    return (
      this.#has(folder, WORKSPACE_FILE) ||
      this.#manifestsIn(folder, /^package\.json$/).some(({ text }) => /"workspaces"\s*:/.test(text))
    );
  }

  #packagesUnder(folder: string, depth: number): string[] {
    return this.#listings
      .namesIn(folder)
      .filter((name) => !name.includes('.') && name !== 'node_modules' && name !== 'vendor')
      .map((name) => join(folder, name))
      .flatMap((path) => {
        if (this.#listings.isPackage(path)) return [path];
        return depth > 1 ? this.#packagesUnder(path, depth - 1) : [];
      });
  }
}

function canRead(library: Library, path: string): boolean {
  const container = containerOf(path);
  if (!container || library.containers?.includes(container) === false) return false;
  if (library !== SYMFONY) return true;
  const [name = '', ...folders] = path.split(/[/\\]/).reverse();
  return SYMFONY_NAME.test(name) && (container !== 'json' || folders.includes('translations'));
}
