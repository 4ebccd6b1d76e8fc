import { join } from 'node:path';
import { kept, memoized } from '../../util/cache.js';
import type { Files } from '../disk/files.js';
import { knownLocale } from './readings.js';

/** What marks a folder as the root of a repository, or of one of its packages. */
const PACKAGE_MARK =
  /^(?:\.git|composer\.json|pubspec\.yaml|pom\.xml|build\.gradle(?:\.kts)?|go\.mod|mix\.exs|pyproject\.toml|Gemfile|Cargo\.toml)$/;
/** `en/package.json` may be a namespace. */
const NPM_MANIFEST = /"(?:\w*[dD]ependencies|workspaces|scripts)"\s*:\s*[[{]|"version"\s*:\s*"\d/;

interface LocalizedName {
  name: string;
  locale: string;
  spelling: string;
}

/** The names in each folder, listed once. A folder may hold thousands, each of which asks. */
export class Listings {
  /** Sorted. */
  readonly namesIn: (folder: string) => readonly string[];
  readonly isPackage: (folder: string) => boolean;
  /** Whether any name in a folder has a part that could be a locale. */
  readonly hasLocales = memoized((folder) =>
    this.namesIn(folder).some((name) =>
      name
        .replace(/\.\w+$/, '')
        .split(/[-_.@+]/)
        .some((part) => part.length < 4 && knownLocale(part)),
    ),
  );
  readonly #localized = new Map<string, LocalizedName[]>();

  constructor(files: Files) {
    this.namesIn = memoized((folder) => files.namesIn(folder));
    const marks = (folder: string, name: string) =>
      name === 'package.json'
        ? NPM_MANIFEST.test(files.textOf(join(folder, name)))
        : PACKAGE_MARK.test(name);
    this.isPackage = memoized((folder) => this.namesIn(folder).some((name) => marks(folder, name)));
  }

  /** The names that have a locale between these two. The suffix may be in any letter case. */
  localesIn(folder: string, { prefix, suffix }: { prefix: string; suffix: string }) {
    const ending = suffix.toLowerCase();
    return kept(this.#localized, [folder, prefix, ending].join('\0'), () => {
      const names = this.namesIn(folder);
      const found: LocalizedName[] = [];
      for (let at = firstFrom(names, prefix); names[at]?.startsWith(prefix); at++) {
        const name = names[at] ?? '';
        const end = name.length - ending.length;
        if (name.slice(end).toLowerCase() !== ending) continue;
        const spelling = name.slice(prefix.length, end);
        const locale = knownLocale(spelling);
        if (locale) found.push({ name, locale, spelling });
      }
      return found;
    });
  }
}

/** The place of the first name that does not sort before `text`. */
function firstFrom(sorted: readonly string[], text: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? '') < text) low = middle + 1;
    else high = middle;
  }
  return low;
}
