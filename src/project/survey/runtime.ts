import { basename, dirname } from 'node:path';
import type { Entry } from '../../formats/types.js';
import type { Grounds, OpenCatalog, Workspace } from '../types.js';
import type { Census } from './census.js';
import { BEAN_VALIDATION, isJavaFormat } from './foreign.js';
import { isReader, JVM_BUILD, SYMFONY } from './libraries.js';
import { namesLingui } from './lingui.js';
import { ICU_DOMAIN } from './symfony.js';

/** What reads a set, where that is known to be no reader of ICU1. */
export interface Runtime extends Grounds {
  name: string;
  /** It reads the set even if a few messages look like ICU1. */
  isCertain?: boolean;
}

/** With so many `{name}`, a catalog in ICU1 would have a plural or a number as well. */
const MANY = 10;
const FEW = 3;
/** The code or manual that a PO file's messages are from, of kinds where no one feeds them to ICU. */
const NATIVE_CODE =
  /^#: .*?(\.(?:c|cc|cpp|cxx|h|hpp|py|rs|go|rb|cs|vala|lua|gd|ui|blp|glade|rst|page))(?:\.in)?(?::\d+)?(?: |\r?$)/m;

/** The first of these that is known: the file's own marks, a library, or the lack of one. */
export function runtimeOf(
  opened: OpenCatalog,
  census: Census,
  workspace: Workspace,
): Runtime | undefined {
  const { file, catalog } = opened;
  const { path } = file;
  const { flagged, icu1, syntax = '' } = census;
  const { manifests, layout } = workspace;
  const certain = (name: string, reason: string) => ({
    name,
    reason,
    isGuess: false,
    isCertain: true,
  });
  if (flagged > 0 && flagged >= catalog.entries.filter(isJavaFormat).length)
    return { name: syntax, reason: 'the PO flags say so', isGuess: false };
  if (catalog.container === 'arb' || isByLingui(opened)) return undefined;

  const dependencies = manifests.dependenciesOf(path);
  const symfony = dependencies.find(({ library, isRemote }) => library === SYMFONY && !isRemote);
  const isBesideIcu = () =>
    layout.listings.namesIn(dirname(path)).some((name) => ICU_DOMAIN.test(name));
  if (symfony || (/\..+\./.test(basename(path)) && isBesideIcu())) {
    const reason = 'Symfony reads only `+intl-icu` files as ICU1';
    // Its users write `%name%`. JSON with `{name}` may be there for a script to fetch.
    const isGuess = catalog.container === 'json' && census.braces > census.foreign;
    return { ...certain(SYMFONY.syntax ?? '', reason), isGuess };
  }

  if (catalog.container === 'properties' && isValidation(catalog.entries)) {
    const [build] = manifests.above(path, JVM_BUILD);
    if (build || basename(path).startsWith('ValidationMessages'))
      return certain('Bean Validation’s syntax', 'a validator fills in names such as `{min}`');
  }
  const owner = icu1 === 0 && manifests.packageNamedBy(path);
  if (owner)
    return { name: `the syntax of \`${owner.name}\``, reason: owner.reason, isGuess: true };

  const readers = dependencies.filter(({ library }) => isReader(library));
  const other = readers.length === 0 && dependencies.find(({ library }) => !library.dialects);
  const named = other && {
    name: other.library.syntax ?? `the syntax of \`${other.name}\``,
    reason: other.reason,
    isGuess: !!other.isRemote,
  };
  if (named && !named.isGuess) return named;
  const code = icu1 === 0 && catalog.container === 'po' && NATIVE_CODE.exec(catalog.text)?.[1];
  if (code) {
    const reason = `its messages are from \`${code}\` files, and none has a type of ICU1`;
    return { name: 'the syntax of its own code', reason, isGuess: false };
  }
  return named || (readers.length === 0 ? homemade(opened, census, workspace) : undefined);
}

export const isByLingui = ({ catalog }: OpenCatalog) => namesLingui(catalog);

/** Whether the file's own marks, or a library of its package, show that it is read as ICU1. */
export function hasReader(opened: OpenCatalog, { manifests }: Workspace): boolean {
  const { file, catalog } = opened;
  return (
    ICU_DOMAIN.test(file.path) ||
    isByLingui(opened) ||
    catalog.entries.some(isJavaFormat) ||
    manifests
      .dependenciesOf(file.path)
      .some(({ library, isRemote }) => isReader(library) && !isRemote)
  );
}

export function hasMf2Runtime(path: string, { manifests }: Workspace): boolean {
  const [manifest] = manifests.above(path, /^package\.json$/);
  return /"messageformat"\s*:\s*"\D?[4-9]\b/.test(manifest?.text ?? '');
}

/** gettext prints a text as it stands, and few projects put ICU1 on top of it. */
export function plainGettext(
  { file, catalog }: OpenCatalog,
  { manifests }: Workspace,
): Runtime | undefined {
  const manifest = catalog.container === 'po' && manifests.nearestTo(file.path);
  if (!manifest || manifests.dependenciesOf(file.path).some(({ library }) => library.dialects))
    return undefined;
  const reason = `${manifest.name} names no library for ICU1`;
  return { name: 'gettext’s plain text', reason, isGuess: true };
}

/** So many `{0}` in a project of the JVM are there for `MessageFormat`. */
export function isNumberedForJava(
  path: string,
  { numbered, renumbered, braces, mf2 }: Census,
  manifests: Workspace['manifests'],
): boolean {
  const count = numbered + renumbered;
  if (count < MANY || count * 2 < braces + mf2) return false;
  const [build] = manifests.above(path, JVM_BUILD);
  return build !== undefined;
}

/** Many a project fills in `{name}` with a few lines of its own. */
function homemade(
  { file: { path }, catalog }: OpenCatalog,
  census: Census,
  { manifests }: Workspace,
): Runtime | undefined {
  const { icu1, braces, numbered, foreign } = census;
  const { container, entries } = catalog;
  if (icu1 > 0 || braces <= foreign || entries.some(isJavaFormat)) return undefined;
  const name = 'a syntax of the project’s own';
  // In ICU1, only a price or two would have a `$` before the brace.
  const shellLike = entries.filter(({ value }) => /\$\{[A-Za-z_]\w*\}/.test(value)).length;
  if (container === 'properties') {
    const [build] = manifests.above(path, JVM_BUILD);
    const hasIcu = manifests
      .dependenciesOf(path)
      .some(({ library }) => library.dialects?.includes('icu'));
    const reason = 'most placeholders are names, which Java’s `MessageFormat` rejects';
    // Beside enough `{0}`, a `${name}` is for the build to fill in, or is text.
    const claimed = numbered * FEW >= shellLike ? braces - shellLike : braces;
    return build && !hasIcu && numbered * 2 < claimed ? { name, reason, isGuess: true } : undefined;
  }
  if (container === 'po' && isNumberedForJava(path, census, manifests)) return undefined;
  const manifest = manifests.nearestTo(path);
  if (
    !manifest ||
    braces < (shellLike >= braces ? FEW : MANY) ||
    container === 'xliff' ||
    entries[0]?.wrapper === 'defaultMessage'
  )
    return undefined;
  const reason = `${manifest.name} names no library for ICU1, and no message has a plural or another type`;
  return { name, reason, isGuess: true };
}

/** ICU4J takes names too, and then a file has others than those of the constraints. */
function isValidation(entries: readonly Entry[]): boolean {
  const names = entries.flatMap(({ value }) => value.match(/\{[A-Za-z][\w.]*[,}]/g) ?? []);
  return names.filter((name) => BEAN_VALIDATION.test(name)).length > names.length / 2;
}
