import { basename, dirname, extname, join, sep } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { kept, memoized } from '../../util/cache.js';
import type { Files } from '../disk/files.js';
import { plausibility, spellForAndroid, spellLike } from '../locale.js';
import { isInside } from '../paths.js';
import { Listings } from './listings.js';
import {
  COMMON_WORDS,
  folderReadings,
  improvisedLocale,
  knownLocale,
  nameReadings,
  type Reading,
  reading,
} from './readings.js';
import {
  affixesOf,
  extensionIn,
  isInFolders,
  type LocalizedPath,
  type Template,
  templateKey,
  templateRoot,
  twinExtensions,
  withExtension,
  isPot,
} from './template.js';

/** Gives the place of the locale in a path, where a pattern of the config says it. */
export type LocaleSlot = (path: string) => { start: number; end: number } | undefined;

/** Works out from names and their neighbours on disk where the locale is in a path. */
export class Layout {
  readonly listings: Listings;
  readonly #files: Files;
  readonly #cwd: string;
  readonly #configuredSlot: LocaleSlot | undefined;
  readonly #expansions = new Map<string, LocalizedPath[]>();
  readonly #localized = new Map<string, LocalizedPath | null>();
  /** The templates of sources that their names do not give away, by the source's path. */
  readonly #adopted = new Map<string, Template>();

  constructor(files: Files, cwd: string, configuredSlot?: LocaleSlot) {
    this.listings = new Listings(files);
    this.#files = files;
    this.#cwd = cwd;
    this.#configuredSlot = configuredSlot;
  }

  /** The locale of a path: from its name, else from the nearest folder that names one. */
  localize(path: string): LocalizedPath | undefined {
    return kept(this.#localized, path, () => this.#localize(path) ?? null) ?? undefined;
  }

  #localize(path: string): LocalizedPath | undefined {
    const slot = this.#configuredSlot?.(path);
    const configured = slot && reading(path, slot.start, slot.end);
    if (configured) return configured;

    const byName = this.#best(nameReadings(path));
    if (!byName && this.translationsOf(path, 'beside')) return undefined;
    const byFolder = folderReadings(path, (folder) => this.#isOutside(folder, path)).find(
      (option) => this.#holds(option),
    );
    if (!byName || !byFolder) return byName ?? byFolder;
    if (byName.locale === byFolder.locale) {
      // `de/de.po` has the locale twice.
      const [, afterFolder = ''] = byFolder.template;
      const [beforeName = '', afterName = ''] = byName.template;
      const between = afterFolder.slice(0, beforeName.length - path.length + afterFolder.length);
      const twice = { ...byName, template: [byFolder.template[0] ?? '', between, afterName] };
      const isBetter =
        byName.spelling === byFolder.spelling && this.#support(twice) >= this.#support(byName);
      return isBetter ? twice : byName;
    }
    return this.#isNamespace(byName, byFolder) ? byFolder : byName;
  }

  /** The name comes first, unless the neighbours show it to be a word, as in `de/hr.json`. */
  #isNamespace(byName: Reading, byFolder: Reading): boolean {
    const hasEnglish = (option: Reading) =>
      [option, ...this.filesOf(option.template)].some(({ locale }) => /^en\b/.test(locale));
    if (hasEnglish(byName) !== hasEnglish(byFolder) && this.#support(byFolder) > 1)
      return hasEnglish(byFolder);
    const mayBeWord =
      byName.isWeak || byName.locale.length === 3 || COMMON_WORDS.has(byName.locale);
    if (mayBeWord) return this.#support(byFolder) >= this.#support(byName);
    return this.#support(byName) === 1 && this.#support(byFolder) > 1;
  }

  /** Of the folders that hold the working folder, only the file's own may name its locale. */
  #isOutside(folder: string, path: string): boolean {
    if (this.listings.isPackage(folder)) return true;
    const own = dirname(path).replace(/[/\\]LC_MESSAGES$/, '');
    return folder !== own && isInside(folder, this.#cwd);
  }

  /** The files of a template, one for each locale. */
  filesOf(template: Template): LocalizedPath[] {
    return kept(this.#expansions, templateKey(template), () =>
      twinExtensions(extensionIn(template))
        .flatMap((extension) => this.#expand(template, extension))
        .filter(({ path }) => this.#files.isFile(path)),
    );
  }

  #expand(given: Template, extension: string): LocalizedPath[] {
    const isOwn = extensionIn(given).toLowerCase() === extension;
    const template = isOwn ? given : withExtension(given, extension);
    const root = templateRoot(template);
    return this.listings.localesIn(root, affixesOf(template)).map(({ name, locale, spelling }) => {
      const isWhole = template.length === 2 && !isInFolders(template);
      const path = isWhole ? join(root, name) : template.join(spelling);
      return { path, locale, spelling, template };
    });
  }

  /** The file of a template that has no locale in its path, such as `Messages.properties`. */
  baseOf(template: Template): string | undefined {
    const root = templateRoot(template);
    const [head = '', ...rest] = template;
    const tail = rest.join('');
    const { prefix } = affixesOf(template);
    // `values/strings.json` for `values-de/strings.json`.
    const name =
      prefix && isInFolders(template)
        ? prefix.slice(0, -1) + tail
        : basename(`${head}${isInFolders(template) ? '' : '\0'}${tail}`)
            .replace(/[._-]\0|\0[_-]/, '')
            .replace('\0', 'default');
    const stem = name.slice(0, name.length - extname(name).length);
    const names = [name, ...twinExtensions(extname(name)).map((extension) => stem + extension)];
    if (/\.po$/i.test(tail)) {
      const pots = this.#templatesIn(root);
      names.push(
        `${name}t`,
        ...(pots.length === 1 && (name.startsWith('default.') || rest.length > 1) ? pots : []),
      );
    }
    return names.map((candidate) => join(root, candidate)).find((path) => this.#files.isFile(path));
  }

  /** A list of exceptions, such as `excluded.pot`, is too small to be the template beside it. */
  #templatesIn(folder: string): string[] {
    const names = this.listings.namesIn(folder).filter(isPot);
    const sizes = names.map((name) => this.#files.stat(join(folder, name))?.size ?? 0);
    return names.filter((_, index) => (sizes[index] ?? 0) * 20 >= Math.max(...sizes));
  }

  /** Of a folder: the containers of its files with a locale, and the paths of those without. */
  readonly filesIn = memoized((folder) => {
    const names = this.listings.namesIn(folder).filter(containerOf);
    const paths = names.map((name) => join(folder, name));
    return {
      containers: new Set(paths.filter((path) => this.localize(path)).map(containerOf)),
      unlocalized: paths.filter((path) => !this.localize(path)),
    };
  });

  /** Records what the survey has found by reading: that this file is the source of that template. */
  adopt(source: string, template: Template): void {
    this.#adopted.set(source, template);
  }

  /** The same for a source whose name reads as a locale, and is none. */
  adoptUnlocalized(source: string, template: Template): void {
    this.adopt(source, template);
    this.#localized.set(source, null);
  }

  /** Records that a file translates a set, although its name has no locale that we know. */
  adoptTranslation(localized: LocalizedPath): void {
    this.#localized.set(localized.path, localized);
  }

  /** For a path with no locale, the template whose base it is. `beside` looks in its folder only. */
  translationsOf(path: string, where: 'beside' | 'anywhere' = 'anywhere'): Template | undefined {
    // Most files have no locale anywhere near them.
    const folder = dirname(path);
    if (basename(folder) !== 'values' && !this.listings.hasLocales(folder)) return undefined;
    return baseTemplates(path)
      .filter((template) => where === 'anywhere' || !isInFolders(template))
      .find((template) => this.#hasCommonLocale(template) && this.baseOf(template) === path);
  }

  /**
   * Where the catalog of `locale` is or would go, given that of another locale or the base.
   * A new one is spelled `formerly`, else like its siblings.
   */
  pathFor(sibling: string, locale: string, formerly?: string): { path: string; root: string } {
    const template =
      this.localize(sibling)?.template ??
      this.#adopted.get(sibling) ??
      this.translationsOf(sibling) ??
      baseTemplates(sibling)[0] ??
      [];
    const files = this.filesOf(template);
    const same = (other: string) =>
      Intl.getCanonicalLocales(other)[0] === Intl.getCanonicalLocales(locale)[0];
    const existing =
      files.find((file) => file.locale === locale) ?? files.find((file) => same(file.locale));
    const separator = /\.(?:properties|pot?|arb)$/i.test(sibling) ? '_' : '-';
    const examples = files.map((file) => file.spelling);
    // A project that is no Android app may have these folders, and spell them its own way.
    const isAndroid =
      affixesOf(template).prefix === 'values-' &&
      isInFolders(template) &&
      files.every((file) => file.spelling === spellForAndroid(file.locale));
    const spelling =
      formerly ??
      this.#improvisedSpelling(template, locale) ??
      (isAndroid ? spellForAndroid(locale) : spellLike(locale, examples, separator));
    return { path: existing?.path ?? template.join(spelling), root: templateRoot(template) };
  }

  #improvisedSpelling(template: Template, locale: string): string | undefined {
    if (!locale.includes('-x-')) return undefined;
    const { prefix, suffix } = affixesOf(template);
    return this.listings
      .namesIn(templateRoot(template))
      .filter((name) => name.startsWith(prefix) && name.endsWith(suffix))
      .map((name) => name.slice(prefix.length, name.length - suffix.length))
      .find((spelling) => improvisedLocale(spelling) === locale);
  }

  /** Of the readings that hold, the one with the most siblings; among equals, the first. */
  #best(readings: Reading[]): Reading | undefined {
    const holding = readings.filter((option) => this.#holds(option));
    return holding.length < 2
      ? holding[0]
      : holding.sort((a, b) => this.#support(b) - this.#support(a))[0];
  }

  #holds({ locale, spelling, isWeak, template }: Reading): boolean {
    if (!knownLocale(spelling)) return false;
    if (plausibility(locale) === 'common' && !isWeak) return true;
    return (locale === 'eng' && !isWeak) || this.#hasCommonLocale(template, locale);
  }

  #hasCommonLocale(template: Template, except?: string): boolean {
    return this.filesOf(template).some(
      ({ locale }) =>
        locale !== except &&
        (locale === 'eng' || (plausibility(locale) === 'common' && !COMMON_WORDS.has(locale))),
    );
  }

  #support({ template }: LocalizedPath): number {
    return Math.max(1, this.filesOf(template).length);
  }
}

/** The templates that a path without a locale may be the base of, the usual one first. */
function baseTemplates(path: string): Template[] {
  const folder = join(dirname(path), sep);
  const stem = basename(path, extname(path));
  const extension = isPot(path) ? '.po' : extname(path);
  const separators = /\.(?:properties|arb)$/i.test(path) ? ['_', '.', '-'] : ['.', '_', '-'];
  const named = separators.map((separator) => [folder + stem + separator, extension]);
  const alone = isPot(path) || stem === 'default' ? [[folder, extension]] : [];
  const inFolders = [[folder, sep + stem + extension]];
  if (isPot(path))
    inFolders.push([folder, join(sep, 'LC_MESSAGES', stem + extension)], [folder, sep, extension]);
  const android =
    basename(folder) === 'values' ? [[`${dirname(path)}-`, sep + basename(path)]] : [];
  return [...android, ...alone, ...named, ...inFolders];
}
