import { basename, dirname, extname, join } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import type { Entry } from '../../formats/types.js';
import { languageOf, localeOfCountry, plausibility } from '../locale.js';
import type { Grounds, Workspace } from '../types.js';
import { isToolFile } from './catalogs.js';
import { isInEnglish, isInOtherLanguage } from './contents.js';
import { declaredSource } from './declared.js';
import { defaultLocale } from './default-locale.js';
import { doubtOf, fullerEnglish, hasTextsAsMsgids, lagOf } from './english.js';
import { isIgnoredBy, search } from './inputs.js';
import { uploadedSource } from './platforms.js';
import { firstWithMessages, largestOf, textOf } from './samples.js';
import { CERTAIN, entriesAt, KINDRED, shareIn } from './shares.js';
import {
  affixesOf,
  extensionIn,
  isInFolders,
  type LocalizedPath,
  type Template,
  isPot,
  templateRoot,
  withExtension,
} from './template.js';
import { hasTextKeys } from './text-keys.js';

export interface SourceChoice extends Grounds {
  path: string | undefined;
}

const MAX_CANDIDATES = 8;

const sure = (path: string | undefined, reason: string) => ({ path, reason, isGuess: false });

/** The source of a template's files. `asked` are some of them, which need not be on disk. */
export async function chooseSource(
  template: Template,
  asked: readonly LocalizedPath[],
  workspace: Workspace,
): Promise<SourceChoice> {
  const files = [...workspace.layout.filesOf(template), ...asked];
  const base = workspace.layout.baseOf(template);
  const declared = declaredSource(files[0]?.path ?? base ?? '', workspace);
  if (declared && 'path' in declared) {
    await adoptMisread(
      files.filter(({ path }) => path === declared.path),
      workspace,
    );
    return sure(declared.path, declared.reason);
  }

  const uploaded = declared ? undefined : uploadedSource(template, workspace);
  if (uploaded) {
    workspace.layout.adopt(uploaded.path, template);
    return sure(uploaded.path, uploaded.reason);
  }

  const wanted = declared?.locale ?? 'en';
  const own = closest(files, wanted);
  if (declared && own?.locale === wanted) return sure(own.path, declared.reason);
  if (base && !isPot(base) && !(declared && own))
    return sure(base, 'its name is that of the translations, without a locale');
  if (base && isPot(base) && !(own && (await beatsTemplate(own, base, workspace))))
    return sure(base, 'it is the template');
  if (declared && own) return sure(own.path, declared.reason);

  const lag = own && (await lagOf(own, template, workspace));
  const isRegional =
    own !== undefined &&
    !/^en(?:-US)?$/.test(own.locale) &&
    files.some(({ path }) => path !== own.path);
  // Where the msgids are the texts, `en_GB.po` is one more translation of them.
  const isOverlay = own && (isRegional || lag) && (await hasTextsAsMsgids(own, workspace));
  const english = isOverlay ? undefined : own;
  const found = base ? undefined : await byKeys(template, english, lag !== undefined, workspace);
  if (found) return found;
  const native = declared ? undefined : await byDefaultLocale(files, english, workspace);
  if (native) return native;
  const fuller = english && lag && (await fullerEnglish(english, files, template, workspace));
  if (fuller) return sure(fuller.path, `it is English, and ${basename(english.path)} ${lag}`);
  if (!english) {
    const misread = declared ? undefined : await adoptMisread(files, workspace);
    return misread ?? sure(undefined, await whyNone(template, wanted, workspace));
  }
  const doubt = lag ?? (await doubtOf(english, isRegional, template, workspace));
  const reason = `it is English${doubt ? `, but ${doubt}` : ''}`;
  return { path: english.path, reason, isGuess: doubt !== undefined };
}

async function whyNone(template: Template, locale: string, workspace: Workspace): Promise<string> {
  if (/\.po$/i.test(extensionIn(template)))
    return 'there is no template, so each file’s msgids stand for one';
  const largest = await firstWithMessages(largestOf(template, undefined, workspace), workspace);
  return largest && hasTextKeys(largest.catalog)
    ? 'the keys are the source texts'
    : `no file is in \`${locale}\`, or has the keys and no locale`;
}

/** An app's default locale is often the one that it is written in, and sometimes only its market. */
async function byDefaultLocale(
  files: LocalizedPath[],
  english: LocalizedPath | undefined,
  workspace: Workspace,
): Promise<SourceChoice | undefined> {
  const setting = defaultLocale(files[0]?.path ?? workspace.cwd, workspace);
  const native = setting && languageOf(setting.locale) !== 'en' && closest(files, setting.locale);
  if (!native) return undefined;
  const entries = await entriesAt(native.path, workspace);
  if (isTranslated(entries) && (await hasTextsAsMsgids(native, workspace))) return undefined;
  if (!english) return sure(native.path, setting.reason);
  return entries.length < (await entriesAt(english.path, workspace)).length
    ? {
        path: english.path,
        reason: `it is English and has more messages, but ${setting.reason}`,
        isGuess: true,
      }
    : { path: native.path, reason: `${setting.reason}, but there is English too`, isGuess: true };
}

/** An English catalog says more than a template whose msgids are keys. A stale one says less. */
async function beatsTemplate(english: LocalizedPath, template: string, workspace: Workspace) {
  const msgids = await entriesAt(template, workspace);
  const entries = await entriesAt(english.path, workspace);
  const reworded = entries.filter(({ value, source }) => value && value !== source);
  if (reworded.length > entries.length / 2 && reworded.some(({ key }) => !/\s/.test(key)))
    return true;
  return !english.locale.includes('-') && (msgids.length === 0 || shareIn(msgids, entries) === 1);
}

/** Takes the first of `files` that is in English, and whose name only happens to be a language. */
async function adoptMisread(files: readonly LocalizedPath[], workspace: Workspace) {
  const doubtful = files.filter(
    ({ locale }) =>
      /^[a-z]{3}$/.test(locale) && plausibility(locale) !== 'common' && languageOf(locale) !== 'en',
  );
  for (const { path, locale, template } of doubtful.slice(0, MAX_CANDIDATES)) {
    const entries = await entriesAt(path, workspace);
    if (isTranslated(entries) || !isInEnglish(entries)) continue;
    workspace.layout.adoptUnlocalized(path, template);
    const reason = `its texts are English, although \`${locale}\` is the code of a language`;
    return { path, reason, isGuess: true };
  }
  return undefined;
}

/** A file without a locale that has the keys of the translations, whatever its name. */
async function byKeys(
  template: Template,
  english: LocalizedPath | undefined,
  isEnglishBehind: boolean,
  workspace: Workspace,
): Promise<SourceChoice | undefined> {
  const near = nearby(template, workspace);
  const isSettled = english ? !isEnglishBehind : near.length > 0;
  const candidates = [...new Set([...(isSettled ? [] : namesakes(template, workspace)), ...near])];
  if (candidates.length === 0) return undefined;
  const sample = await firstWithMessages(largestOf(template, undefined, workspace), workspace);
  if (!sample) return undefined;
  const translated = sample.catalog.entries;
  const inEnglish = english && (await entriesAt(english.path, workspace));
  const fitting: { path: string; share: number }[] = [];
  for (const path of candidates.slice(0, MAX_CANDIDATES)) {
    const entries = await entriesAt(path, workspace);
    const share = shareIn(translated, entries);
    if (
      share >= KINDRED &&
      !isTranslated(entries) &&
      (!inEnglish || isOriginOf(entries, inEnglish))
    )
      fitting.push({ path, share });
  }
  const [best, rival] = fitting.sort((a, b) => b.share - a.share);
  if (!best) return undefined;
  workspace.layout.adopt(best.path, template);
  const keys = `${best.share < 1 ? `${Math.floor(best.share * 100)}% of ` : ''}the keys`;
  const isForeign = isInOtherLanguage(await entriesAt(best.path, workspace));
  const doubt = rival
    ? `, but ${basename(rival.path)} has them too`
    : isForeign
      ? `, but ${basename(best.path)} does not look English`
      : '';
  return {
    path: best.path,
    reason: `it has no locale, and ${keys} of ${sample.file.name}${doubt}`,
    isGuess: doubt !== '' || best.share < CERTAIN || inEnglish?.length === 0,
  };
}

/** It holds source texts, and other words beside them. */
function isTranslated(entries: readonly Entry[]): boolean {
  return entries.some(({ value, source }) => source && value && value !== source);
}

/** The English file may be a copy of the source that lags behind it. Other words are a translation. */
function isOriginOf(entries: readonly Entry[], english: readonly Entry[]): boolean {
  // Not by key, since a key may be a hash that changes with the message's place or meaning.
  const texts = new Set(entries.map(textOf));
  const written = english.filter(({ value }) => value !== '');
  const same = written.filter(({ value }) => texts.has(value));
  return entries.length > written.length && same.length >= written.length * KINDRED;
}

/** The files in a template's root, and the template with some other word in place of a locale. */
function nearby(template: Template, workspace: Workspace): string[] {
  const { layout } = workspace;
  const root = templateRoot(template);
  const names = layout.listings.namesIn(root);
  const extension = extensionIn(template);
  const shapes = extension === '.po' ? [template, withExtension(template, '.pot')] : [template];
  const inFolders = isInFolders(template)
    ? shapes.flatMap(([, ...rest]) =>
        names.map((name) => join(root, name) + rest.join(name).replace(/^[^/\\]*/, '')),
      )
    : [];
  return [...layout.filesIn(root).unlocalized, ...inFolders].filter(
    (path) => containerOf(path) === containerOf(extension) && isUnclaimed(path, workspace),
  );
}

const searched = new WeakMap<Workspace, string[]>();

/** A build may bring together what lies apart: `Messages.properties` here, its translations there. */
function namesakes(template: Template, workspace: Workspace): string[] {
  const { layout, manifests } = workspace;
  const stem = isInFolders(template)
    ? basename(template.at(-1) ?? '', extensionIn(template))
    : affixesOf(template).prefix.slice(0, -1);
  const root = manifests.repositoryOf(template.join('en'));
  if (!stem || root === undefined || layout.filesOf(template).length < 2) return [];
  const paths = searched.get(workspace) ?? search(root, workspace).map(({ path }) => path);
  searched.set(workspace, paths);
  const name = stem + extensionIn(template).replace(/^\.po$/, '.pot');
  return paths.filter(
    (path) =>
      basename(path) === name &&
      dirname(path) !== templateRoot(template) &&
      isUnclaimed(path, workspace),
  );
}

function isUnclaimed(path: string, { layout, files, config }: Workspace): boolean {
  return (
    !layout.localize(path) &&
    !isToolFile(path) &&
    !localeOfCountry(basename(path, extname(path))) &&
    files.isFile(path) &&
    !layout.translationsOf(path) &&
    !isIgnoredBy(config)(path)
  );
}

/** The file of that locale, else of its language: `en-US` serves for `en`, and the reverse. */
function closest(files: LocalizedPath[], locale: string): LocalizedPath | undefined {
  const exact = files.find((file) => file.locale === locale);
  if (exact) return exact;
  const wanted = new Intl.Locale(locale).maximize();
  const related = files.filter((file) => {
    const isPseudo = /-X[A-Z]$/.test(file.locale);
    return (
      !isPseudo &&
      languageOf(file.locale) === wanted.language &&
      new Intl.Locale(file.locale).maximize().script === wanted.script
    );
  });
  const usual = related.find(
    (file) => new Intl.Locale(file.locale).maximize().region === wanted.region,
  );
  return (
    usual ??
    related.find((file) => !file.locale.includes('-')) ??
    (locale.includes('-') ? undefined : related[0])
  );
}
