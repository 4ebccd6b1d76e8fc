import { basename, dirname } from 'node:path';
import type { Span } from '../../engine/tree.js';
import type { Entry } from '../../formats/types.js';
import { kept } from '../../util/cache.js';
import { counted } from '../../util/words.js';
import type { CatalogFile, CatalogSet, Grounds, OpenCatalog, Syntax, Workspace } from '../types.js';
import { BEAN_VALIDATION, isJavaFormat, type Sign, signOf } from './foreign.js';
import { isIncidental, JVM_BUILD, SYMFONY } from './libraries.js';
import { neighboursOf, openLead, textOf, translationsOf } from './samples.js';
import { ICU_DOMAIN } from './symfony.js';

/** A syntax that is neither MF2 nor ICU1. */
export interface ForeignSyntax extends Grounds {
  /** Completes "written in". */
  name: string;
  /** `messages` have its placeholders. With `runtime` they are plain, but its library reads them. */
  shownBy: 'config' | 'messages' | 'runtime';
}

/** What reads a set, where that is known to be no reader of ICU1. */
interface Runtime extends Grounds {
  name: string;
  /** It reads the set even if the messages look like ICU1. */
  isCertain?: boolean;
}

/** How many messages show each kind of sign. */
interface Census extends Record<Sign['kind'], number> {
  flagged: number;
  /** That of most foreign messages. */
  syntax?: string;
}

/** From this many on, placeholders are no accident. */
const ENOUGH = 3;
/** Up to this share of a large file's messages look like MF2 by chance. */
const BY_CHANCE = 0.02;
const BY_CONFIG = 'the config says so';

const foreignBySet = new WeakMap<CatalogSet, Promise<ForeignSyntax | undefined>>();

/** Whether a set is in another syntax. For one in MF2, this reads nothing but its source. */
export function foreignSyntaxOf(set: CatalogSet, workspace: Workspace) {
  return kept(foreignBySet, set, () => findForeign(set, workspace));
}

/** The same, but plain text passes: it can be checked as MF2, whatever reads it. */
export async function foreignMessagesOf(set: CatalogSet, workspace: Workspace) {
  const foreign = await foreignSyntaxOf(set, workspace);
  return foreign?.shownBy === 'runtime' ? undefined : foreign;
}

async function findForeign(
  set: CatalogSet,
  workspace: Workspace,
): Promise<ForeignSyntax | undefined> {
  const declared = set.settings?.syntax;
  if (declared === 'other')
    return { name: 'another syntax', reason: BY_CONFIG, isGuess: false, shownBy: 'config' };
  if (declared) return undefined;

  const opened = await openLead(set, workspace);
  const lead = opened.file;
  const census = censusOf([opened]);
  if (census.mf2 > census.foreign || ICU_DOMAIN.test(lead.name)) return undefined;
  const runtime = runtimeOf(opened, census, workspace);
  const verdict = weigh(census, runtime);
  if (!verdict) return undefined;

  // After a conversion, msgids and keys stay as they were, and plain files show nothing.
  const witnesses = translationsOf(set, workspace).slice(0, 1);
  if (verdict.shownBy === 'runtime' && !runtime?.isCertain)
    witnesses.push(...neighboursOf(lead, workspace));
  const { mf2, icu1, foreign } = await censusOfFiles(witnesses, workspace);
  return mf2 + (verdict.shownBy === 'runtime' ? icu1 : 0) > foreign ? undefined : verdict;
}

function weigh(census: Census, runtime: Runtime | undefined): ForeignSyntax | undefined {
  const { mf2, icu1, braces, foreign, flagged, syntax } = census;
  const theirs = foreign + (runtime ? braces : 0) + (runtime?.isCertain ? icu1 : 0);
  const ours = mf2 + icu1 + braces + foreign - theirs;
  if (runtime && theirs + ours === 0) return { ...runtime, shownBy: 'runtime' };
  if (theirs <= ours) return undefined;
  const name = syntax ?? runtime?.name ?? '';
  if (runtime && (runtime.isCertain || flagged > 0 || foreign < ENOUGH))
    return { ...runtime, name: runtime.isCertain ? runtime.name : name, shownBy: 'messages' };
  const against = ours > 0 ? `, though ${counted(ours, 'other')} could be ICU1 or MF2` : '';
  return {
    name,
    reason: `its placeholders are in ${counted(foreign, 'message')}${against}`,
    isGuess: theirs < ENOUGH || ours * ENOUGH > theirs,
    shownBy: 'messages',
  };
}

function runtimeOf(
  { file: { path }, catalog }: OpenCatalog,
  { flagged, icu1, syntax = '' }: Census,
  { manifests, layout }: Workspace,
): Runtime | undefined {
  const certain = (name: string, reason: string) => ({
    name,
    reason,
    isGuess: false,
    isCertain: true,
  });
  if (flagged > 0) return { name: syntax, reason: 'the PO flags say so', isGuess: false };

  const dependencies = manifests.dependenciesOf(path);
  const symfony = dependencies.find(({ library, isRemote }) => library === SYMFONY && !isRemote);
  const isBesideIcu = () =>
    layout.listings.namesIn(dirname(path)).some((name) => ICU_DOMAIN.test(name));
  if (symfony || (/\..+\./.test(basename(path)) && isBesideIcu()))
    return certain(SYMFONY.syntax ?? '', 'Symfony reads only `+intl-icu` files as ICU1');

  if (catalog.container === 'properties' && isValidation(catalog.entries)) {
    const [build] = manifests.above(path, JVM_BUILD);
    if (build || basename(path).startsWith('ValidationMessages'))
      return certain('Bean Validation’s syntax', 'a validator fills in names such as `{min}`');
  }
  const owner = icu1 === 0 && manifests.packageNamedBy(path);
  if (owner)
    return { name: `the syntax of \`${owner.name}\``, reason: owner.reason, isGuess: true };

  const readers = dependencies.filter(({ library }) => library.dialects && !isIncidental(library));
  const other = readers.length === 0 && dependencies.find(({ library }) => library.syntax);
  if (!other) return undefined;
  return { name: other.library.syntax ?? '', reason: other.reason, isGuess: !!other.isRemote };
}

/** ICU4J takes names too, and then a file has others than those of the constraints. */
function isValidation(entries: readonly Entry[]): boolean {
  const names = entries.flatMap(({ value }) => value.match(/\{[A-Za-z][\w.]*[,}]/g) ?? []);
  return names.filter((name) => BEAN_VALIDATION.test(name)).length > names.length / 2;
}

function censusOf(files: readonly OpenCatalog[], read = textOf): Census {
  const census: Census = { mf2: 0, icu1: 0, braces: 0, foreign: 0, flagged: 0 };
  const bySyntax = new Map<string, number>();
  for (const entry of files.flatMap(({ catalog }) => catalog.entries)) {
    const sign = signOf(read(entry), entry);
    if (sign) census[sign.kind]++;
    if (sign?.kind !== 'foreign') continue;
    const count = (bySyntax.get(sign.syntax) ?? 0) + 1;
    if (count > (bySyntax.get(census.syntax ?? '') ?? 0)) census.syntax = sign.syntax;
    bySyntax.set(sign.syntax, count);
    if (sign.isFlagged) census.flagged++;
  }
  return census;
}

/** Of the values alone. */
async function censusOfFiles(files: readonly CatalogFile[], workspace: Workspace) {
  const opened: OpenCatalog[] = [];
  for (const file of files) opened.push(await workspace.open(file));
  return censusOf(opened, ({ value }) => value);
}

/** Whether a file awaits its conversion. */
export function isStillIcu1(opened: OpenCatalog): boolean {
  const { mf2, icu1, braces } = censusOf([opened], ({ value }) => value);
  return mf2 <= (icu1 + braces) * BY_CHANCE;
}

/** The first message of a file that shows a foreign syntax. Without a span, its msgid shows it. */
export function firstForeign({ catalog }: OpenCatalog): { entry: Entry; span?: Span } | undefined {
  const signs = catalog.entries.flatMap((entry) => {
    const sign = signOf(textOf(entry), entry);
    return sign ? [{ entry, sign }] : [];
  });
  const first =
    signs.find(({ sign }) => sign.kind === 'foreign') ??
    signs.find(({ entry }) => BEAN_VALIDATION.test(entry.value)) ??
    signs[0];
  return (
    first && { entry: first.entry, ...(first.entry.value !== '' && { span: first.sign.span }) }
  );
}

/** The syntax of a set, by its source and its two largest translations. */
export async function syntaxOf(
  set: CatalogSet,
  workspace: Workspace,
): Promise<Grounds & { syntax: Syntax }> {
  const foreign = await foreignSyntaxOf(set, workspace);
  if (foreign && foreign.shownBy !== 'runtime') {
    const { name, reason, isGuess, shownBy } = foreign;
    const clause = shownBy === 'config' ? reason : `it is in ${name}: ${reason}`;
    return { syntax: 'other', reason: clause, isGuess };
  }
  const sure = (syntax: Syntax, reason: string) => ({ syntax, reason, isGuess: false });
  const declared = set.settings?.syntax;
  if (declared === 'mf2') return sure('mf2', BY_CONFIG);

  const sample = [set.source ?? [], translationsOf(set, workspace).slice(0, 2)].flat();
  let { mf2, icu1, braces } = await censusOfFiles(sample, workspace);
  const lead = await openLead(set, workspace);
  if (mf2 + icu1 + braces === 0) ({ mf2, icu1, braces } = censusOf([lead]));
  icu1 += braces;
  if (mf2 <= icu1 * BY_CHANCE) mf2 = 0;
  if (mf2 > 0 && icu1 > 0) return sure('mixed', 'some messages are MF2, and some ICU1');
  if (mf2 > 0) return sure('mf2', 'the messages are MF2');
  // Only now, since a conversion outdates a config that says ICU1.
  if (declared) return sure('icu1', BY_CONFIG);
  if (!lead.catalog.readable)
    return { syntax: 'plain', reason: `${lead.file.name} cannot be read`, isGuess: true };
  if (icu1 === 0 || foreign) return sure('plain', 'no message has a placeholder');

  const own = censusOf([lead]);
  if (own.foreign * ENOUGH > own.icu1 + own.braces) {
    const reason = `${own.syntax} is in ${counted(own.foreign, 'message')} too`;
    return { syntax: 'icu1', reason, isGuess: true };
  }
  const { path } = lead.file;
  const isKnown =
    icu1 > braces ||
    ICU_DOMAIN.test(path) ||
    lead.catalog.entries.some(isJavaFormat) ||
    ['arb', 'properties'].includes(lead.catalog.container) ||
    workspace.manifests.dependenciesOf(path).some(({ library }) => library.dialects);
  return isKnown
    ? sure('icu1', 'the messages are ICU1')
    : { syntax: 'icu1', reason: 'other syntaxes have `{name}` too', isGuess: true };
}
