import type { Span } from '../../engine/tree.js';
import { containerOf } from '../../formats/catalog.js';
import type { Entry } from '../../formats/types.js';
import { kept } from '../../util/cache.js';
import { counted } from '../../util/words.js';
import type { CatalogFile, CatalogSet, Grounds, OpenCatalog, Syntax, Workspace } from '../types.js';
import { type Census, censusOf, censusOfFiles } from './census.js';
import { BEAN_VALIDATION, PERCENT_NUMBER, sigilsIn, signOf } from './foreign.js';
import {
  hasMf2Runtime,
  hasReader,
  isNumberedForJava,
  plainGettext,
  type Runtime,
  runtimeOf,
} from './runtime.js';
import { neighboursOf, openLead, textOf, translationsOf } from './samples.js';
import { ICU_DOMAIN } from './symfony.js';
import { extensionIn } from './template.js';

/** A syntax that is neither MF2 nor ICU1. */
export interface ForeignSyntax extends Grounds {
  /** Completes "written in". */
  name: string;
  /** `messages` have its placeholders. With `runtime` they are plain, but its library reads them. */
  shownBy: 'config' | 'messages' | 'runtime';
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

/** The same, but plain text passes where only a guess speaks against MF2. No MF2 is written to such a set. */
export async function verbatimSyntaxOf(set: CatalogSet, workspace: Workspace) {
  const foreign = await foreignSyntaxOf(set, workspace);
  return foreign?.shownBy === 'runtime' && foreign.isGuess ? undefined : foreign;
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
  // Java has no `%1`, so that is a second layer over what `MessageFormat` prints.
  const isLayered = opened.catalog.container === 'properties' && census.syntax === PERCENT_NUMBER;
  if (isLayered && isNumberedForJava(lead.path, census, workspace.manifests)) return undefined;
  const isBlank = census.mf2 + census.icu1 + census.braces + census.foreign === 0;
  const runtime =
    runtimeOf(opened, census, workspace) ??
    (isBlank ? await runtimeOfOtherDomains(set, workspace) : undefined);
  const verdict = isBlank ? weighBlank(opened, runtime, workspace) : weigh(census, runtime, lead);
  if (!verdict) return undefined;
  const isSlight =
    verdict.shownBy === 'runtime' || (census.foreign < ENOUGH && census.braces === 0);
  if (isSlight && census.flagged === 0 && hasMf2Runtime(lead.path, workspace)) return undefined;

  // After a conversion, msgids and keys stay as they were, and plain files show nothing.
  const isPlain = verdict.shownBy === 'runtime';
  const translated = await censusOfFiles(translationsOf(set, workspace).slice(0, 1), workspace);
  const isOpen = isPlain ? !runtime?.isCertain : verdict.isGuess;
  const around = await censusOfFiles(isOpen ? neighboursOf(lead, workspace) : [], workspace);
  const ours = translated.mf2 + (isPlain ? translated.icu1 + around.mf2 + around.icu1 : 0);
  if (ours > translated.foreign + (isPlain ? around.foreign : 0)) return undefined;
  if (isPlain || !verdict.isGuess) return verdict;

  // What a small namespace leaves open, the others of its folder may settle.
  const typed = around.mf2 + around.icu1 + translated.icu1;
  if (census.foreign === 0 && !runtime?.isCertain && typed > around.foreign) return undefined;
  const isBorneOut = around.syntax === census.syntax && isClearlyForeign(around);
  const reason = 'the catalogs beside it have such placeholders too';
  return isBorneOut ? { ...verdict, reason, isGuess: false } : verdict;
}

/** One file speaks for its set, and the finding may stand in another. */
const foundIn = ({ name }: CatalogFile, count: number) =>
  `${name} has such placeholders in ${counted(count, 'message')}`;

const isClearlyForeign = ({ mf2, icu1, braces, foreign }: Census) =>
  foreign >= ENOUGH * Math.max(1, mf2 + icu1 + braces);

/** One gettext runtime reads all the domains in a locale's folder. */
async function runtimeOfOtherDomains(
  set: CatalogSet,
  workspace: Workspace,
): Promise<Runtime | undefined> {
  const isPo = set.template && containerOf(extensionIn(set.template)) === 'po';
  const [largest] = isPo ? translationsOf(set, workspace) : [];
  const around = await censusOfFiles(largest ? neighboursOf(largest, workspace) : [], workspace);
  const reason = 'the domains beside it are';
  return isClearlyForeign(around)
    ? { name: around.syntax ?? '', reason, isGuess: false }
    : undefined;
}

/** A runtime claims `{name}` for its own. Only a certain one claims the types of ICU1 as well. */
function weigh(
  census: Census,
  runtime: Runtime | undefined,
  lead: CatalogFile,
): ForeignSyntax | undefined {
  const { mf2, icu1, braces, foreign, flagged, syntax } = census;
  // Plurals are not written by accident, so someone formats them, whatever the manifests say.
  const claimant = icu1 < Math.max(ENOUGH, foreign) ? runtime : undefined;
  const theirs = foreign + (claimant ? braces : 0) + (claimant?.isCertain ? icu1 : 0);
  const ours = mf2 + icu1 + braces + foreign - theirs;
  if (theirs <= ours) return undefined;
  const against = (where: string) =>
    ours > 0 ? `, though ${counted(ours, 'message')} ${where} could be ICU1 or MF2` : '';
  const byPlaceholders = {
    name: syntax ?? '',
    reason: foundIn(lead, foreign) + against('there'),
    isGuess: foreign < ENOUGH || ours * ENOUGH > theirs,
    shownBy: 'messages',
  } as const;
  const isShown = !claimant?.isCertain && flagged === 0 && foreign >= Math.max(ENOUGH, braces);
  if (!claimant || isShown) return byPlaceholders;
  return {
    name: (foreign >= braces && !claimant.isCertain && syntax) || claimant.name,
    reason: claimant.reason + against(`of ${lead.name}`),
    isGuess: claimant.isGuess || (ours > foreign && flagged === 0),
    shownBy: 'messages',
  };
}

/** For a file without a placeholder that could be ICU1, MF2 or one of the well-marked syntaxes. */
function weighBlank(
  opened: OpenCatalog,
  runtime: Runtime | undefined,
  workspace: Workspace,
): ForeignSyntax | undefined {
  if (!runtime && (opened.catalog.container === 'arb' || hasReader(opened, workspace)))
    return undefined;
  const { name, found } = sigilsIn(opened.catalog.entries, textOf);
  if (found.length >= ENOUGH) {
    const reason = foundIn(opened.file, found.length);
    return { name, reason, isGuess: runtime?.isGuess ?? true, shownBy: 'messages' };
  }
  const claimant = runtime ?? plainGettext(opened, workspace);
  return claimant && { ...claimant, shownBy: 'runtime' };
}

/** Whether a file awaits its conversion. */
export function isStillIcu1(opened: OpenCatalog, read = ({ value }: Entry) => value): boolean {
  const { mf2, icu1, braces } = censusOf([opened], read);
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
  const { entry, span } =
    (first
      ? { entry: first.entry, span: first.sign.span }
      : sigilsIn(catalog.entries, textOf).found[0]) ?? {};
  return entry && { entry, ...(entry.value !== '' && span && { span }) };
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
  const runtime = ICU_DOMAIN.test(lead.file.path) ? undefined : runtimeOf(lead, own, workspace);
  if (runtime && !runtime.isGuess) {
    const reason = `the messages have the types of ICU1, although ${runtime.reason}`;
    return { syntax: 'icu1', reason, isGuess: true };
  }
  return icu1 > braces || (await isFedToIcu(lead, workspace))
    ? sure('icu1', 'the messages are ICU1')
    : { syntax: 'icu1', reason: 'other syntaxes have `{name}` too', isGuess: true };
}

/** Whether anything but its `{name}` shows that a file is ICU1. */
async function isFedToIcu(lead: OpenCatalog, workspace: Workspace): Promise<boolean> {
  const { file, catalog } = lead;
  return (
    ['arb', 'properties'].includes(catalog.container) ||
    hasReader(lead, workspace) ||
    (await censusOfFiles(neighboursOf(file, workspace), workspace)).icu1 > 0
  );
}
