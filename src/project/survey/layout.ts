import { basename, dirname, extname, join, sep } from 'node:path';
import { kept, memoized } from '../../util/cache.js';
import type { Files } from '../disk/files.js';
import { plausibility, spellLike } from '../locale.js';
import { COMMON_WORDS, folderReadings, nameReadings, type Reading, reading } from './readings.js';
import {
  expand,
  type LocalizedPath,
  type Template,
  templateKey,
  templateRoot,
} from './template.js';

/** Gives the place of the locale in a path, where a pattern of the config says it. */
export type LocaleSlot = (path: string) => { start: number; end: number } | undefined;

/** Works out from names and their neighbours on disk where the locale is in a path. */
export class Layout {
  readonly #files: Files;
  readonly #cwd: string;
  readonly #configuredSlot: LocaleSlot | undefined;
  readonly #list = memoized((folder) => this.#files.namesIn(folder));
  readonly #expansions = new Map<string, LocalizedPath[]>();

  constructor(files: Files, cwd: string, configuredSlot?: LocaleSlot) {
    this.#files = files;
    this.#cwd = cwd;
    this.#configuredSlot = configuredSlot;
  }

  /** The locale of a path: from its name, else from the nearest folder that names one. */
  localize(path: string): LocalizedPath | undefined {
    const slot = this.#configuredSlot?.(path);
    const configured = slot && reading(path, slot.start, slot.end);
    if (configured) return configured;

    const byName = this.#best(nameReadings(path));
    if (!byName && this.translationsOf(path, 'beside')) return undefined;
    const byFolder = folderReadings(path, this.#cwd).find((option) => this.#holds(option));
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
    const lead = this.#support(byName) - this.#support(byFolder);
    const mayBeWord =
      byName.isWeak || byName.locale.length === 3 || COMMON_WORDS.has(byName.locale);
    return lead > 0 || (lead === 0 && !mayBeWord) ? byName : byFolder;
  }

  /** The files of a template, one for each locale. */
  filesOf(template: Template): LocalizedPath[] {
    return kept(this.#expansions, templateKey(template), () =>
      expand(template, this.#list).filter(({ path }) => this.#files.isFile(path)),
    );
  }

  /** The file of a template that has no locale in its path, such as `Messages.properties`. */
  baseOf(template: Template): string | undefined {
    const root = templateRoot(template);
    const [head = '', ...rest] = template;
    const tail = rest.join('');
    const name = basename(`${head}${tail.includes(sep) ? '' : '\0'}${tail}`)
      .replace(/[._-]\0|\0[_-]/, '')
      .replace('\0', 'default');
    const names = [name];
    if (/\.po$/i.test(tail)) {
      const pots = this.#list(root).filter((other) => /\.pot$/i.test(other));
      names.push(
        `${name}t`,
        ...(pots.length === 1 && (name.startsWith('default.') || rest.length > 1) ? pots : []),
      );
    }
    return names.map((candidate) => join(root, candidate)).find((path) => this.#files.isFile(path));
  }

  /** For a path with no locale, the template whose base it is. `beside` looks in its folder only. */
  translationsOf(path: string, where: 'beside' | 'anywhere' = 'anywhere'): Template | undefined {
    return baseTemplates(path)
      .filter((template) => where === 'anywhere' || !template.slice(1).join('').includes(sep))
      .find((template) => this.#hasCommonLocale(template) && this.baseOf(template) === path);
  }

  /**
   * Where the catalog of `locale` is or would go, given that of another locale or the base.
   * A new one is spelled `formerly`, else like its siblings.
   */
  pathFor(sibling: string, locale: string, formerly?: string): { path: string; root: string } {
    const template =
      this.localize(sibling)?.template ??
      this.translationsOf(sibling) ??
      baseTemplates(sibling)[0] ??
      [];
    const files = this.filesOf(template);
    const same = (other: string) =>
      Intl.getCanonicalLocales(other)[0] === Intl.getCanonicalLocales(locale)[0];
    const existing =
      files.find((file) => file.locale === locale) ?? files.find((file) => same(file.locale));
    const separator = /\.(?:properties|pot?|arb)$/i.test(sibling) ? '_' : '-';
    const spelling =
      formerly ??
      spellLike(
        locale,
        files.map((file) => file.spelling),
        separator,
      );
    return { path: existing?.path ?? template.join(spelling), root: templateRoot(template) };
  }

  /** Of the readings that hold, the one with the most siblings; among equals, the first. */
  #best(readings: Reading[]): Reading | undefined {
    const holding = readings.filter((option) => this.#holds(option));
    return holding.length < 2
      ? holding[0]
      : holding.sort((a, b) => this.#support(b) - this.#support(a))[0];
  }

  #holds({ locale, isWeak, template }: Reading): boolean {
    const known = plausibility(locale);
    if (known === 'unknown') return false;
    if (known === 'common' && !isWeak) return true;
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
  const isPot = /\.pot$/i.test(path);
  const extension = isPot ? '.po' : extname(path);
  const separators = /\.(?:properties|arb)$/i.test(path) ? ['_', '.', '-'] : ['.', '_', '-'];
  const named = separators.map((separator) => [folder + stem + separator, extension]);
  const alone = isPot || stem === 'default' ? [[folder, extension]] : [];
  const inFolders = [[folder, sep + stem + extension]];
  if (isPot)
    inFolders.push([folder, join(sep, 'LC_MESSAGES', stem + extension)], [folder, sep, extension]);
  return [...alone, ...named, ...inFolders];
}
