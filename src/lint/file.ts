import type { Catalog } from '../formats/types.js';
import { fallsBackTo, readAlike } from '../project/kinship.js';
import { lockOf } from '../project/lock/lock.js';
import { hasPseudoTexts, inContextToolOf, isPseudoLocale } from '../project/pseudo-locale.js';
import { type Source, sourceOf } from '../project/sources.js';
import { hidesFuzzy } from '../project/survey/fuzzy.js';
import { keysOfOtherHalf } from '../project/survey/symfony.js';
import { foreignMessagesOf, isStillIcu1, verbatimSyntaxOf } from '../project/survey/syntax.js';
import { uncheckedAtTop, uncheckedIn } from '../project/survey/unchecked.js';
import type { CatalogSet, Diagnostic, OpenCatalog, Workspace } from '../project/types.js';
import { kept } from '../util/cache.js';
import { type CatalogResult, lintCatalog } from './catalog.js';
import { type FormerKeys, formerKeysIn, underEitherKey } from './former-keys.js';
import type { FileSettings, ProjectSettings } from './overrides.js';
import { type Reference, referenceOf } from './reference.js';
import { RULES } from './rules/index.js';
import { switchingOff } from './settings.js';
import { isAheadOfSource } from './source-behind.js';
import { staleFindings } from './staleness.js';
import { faultsOnly, Progress } from './state.js';
import { takesFixes, withholdFixes } from './unconverted.js';

export interface FileResult extends CatalogResult {
  /** Undefined for a source, and for a translation that has none. */
  progress: Progress | undefined;
  /** It has ICU1 messages, and next to none in MF2. */
  isIcu1: boolean;
  /** It is MF2, and its source is still ICU1. */
  isAhead: boolean;
  /** It would have had fixes, if its set were MF2. */
  isUnfixable: boolean;
  formerKeys: FormerKeys;
}

/** What `lint` finds in one file of a set, and the state of each of its translations. */
export async function lintFile(
  open: OpenCatalog,
  set: CatalogSet,
  workspace: Workspace,
  settings: ProjectSettings,
): Promise<FileResult> {
  const source = await sourceOf(open, set, workspace);
  const hasTexts = source && (!source.isLent || open.catalog.entries.length > 0);
  const reference = hasTexts ? referenceFor(source) : undefined;
  const formerKeys = formerKeysIn(source?.from.catalog.entries ?? [], open.catalog.entries);
  const ofFile = underEitherKey(settings(open.file.path, open.locale), formerKeys);
  const { result, evidence, isAhead } = await examine(
    open,
    source,
    set,
    workspace,
    reference,
    ofFile,
  );
  const progress = reference && new Progress(reference, open, evidence());
  const isIcu1 =
    result.diagnostics.some(({ rule }) => rule === 'icu1-leftover') && isStillIcu1(open);
  const isUnfixable = result.fixes.length > 0 && !(await takesFixes(open, source, set, workspace));
  if (isUnfixable) withholdFixes(result);
  const stale = progress ? staleFindings(open, progress.outdated, ofFile, workspace) : [];
  return {
    ...result,
    diagnostics: result.diagnostics.concat(stale),
    progress,
    isIcu1,
    isAhead,
    isUnfixable,
    formerKeys,
  };
}

/** The states alone, which take fewer rules. Without `open`, the locale has no catalog yet. */
export async function progressOf(
  open: OpenCatalog | undefined,
  source: Source,
  set: CatalogSet,
  workspace: Workspace,
  settings: ProjectSettings,
): Promise<Progress> {
  const reference = referenceFor(source) ?? referenceOf(source);
  if (!open) return new Progress(reference, open, { faults: new Map(), lock: lockOf(workspace) });
  const formerKeys = formerKeysIn(source.from.catalog.entries, open.catalog.entries);
  const ofFile = underEitherKey(settings(open.file.path, open.locale), formerKeys);
  const narrowed: FileSettings = (key) => faultsOnly(ofFile(key));
  const { evidence } = await examine(open, source, set, workspace, reference, narrowed);
  return new Progress(reference, open, evidence());
}

const references = new WeakMap<Catalog, Reference>();

/** Undefined for a source that cannot be read. That of a set is made once for all its translations. */
export function referenceFor(source: Source): Reference | undefined {
  const { catalog } = source.from;
  if (!catalog.readable) return undefined;
  return source.isLent ? referenceOf(source) : kept(references, catalog, () => referenceOf(source));
}

async function examine(
  open: OpenCatalog,
  source: Source | undefined,
  set: CatalogSet,
  workspace: Workspace,
  reference: Reference | undefined,
  settings: FileSettings,
) {
  const foreign = await foreignMessagesOf(set, workspace);
  const isVerbatim = (await verbatimSyntaxOf(set, workspace)) !== undefined;
  const otherKeys = await keysOfOtherHalf(open.file, workspace);
  const tool = inContextToolOf(open.catalog.entries);
  const isAhead = !foreign && isAheadOfSource(open, source);
  const isPseudo = !isPseudoLocale(open.locale) && hasPseudoTexts(open.catalog.entries);
  const ofText: FileSettings = isPseudo ? (key) => withoutTextRules(settings(key)) : settings;
  const result = lintCatalog(open, {
    isAhead,
    hidesDrafts: hidesFuzzy(open, source?.from.catalog, set, workspace),
    isForeign: foreign !== undefined || tool !== undefined,
    unchecked: tool
      ? [inContextNote(open, tool)]
      : [...uncheckedIn(open, set, foreign), ...(isPseudo ? [pseudoNote(open)] : [])],
    otherKeys,
    isVerbatim,
    settings: isVerbatim ? (key) => withoutGrammar(ofText(key)) : ofText,
    functions: workspace.config.functions,
    reference,
    isOverlay: reference !== undefined && isOverlay(open, reference, workspace),
  });
  return {
    result,
    isAhead,
    evidence: () => ({ faults: result.faults, otherKeys, lock: lockOf(workspace) }),
  };
}

/** For plain text that another library prints, to which a leading dot or a backslash means nothing. */
const withoutGrammar = switchingOff('syntax-error');

/** A pseudo-locale garbles its text on purpose. */
const withoutTextRules = switchingOff(
  ...RULES.filter(({ group }) => group === 'Text').map(({ id }) => id),
);

function inContextNote(open: OpenCatalog, tool: string): Diagnostic {
  const message = `This file holds the markers of ${tool}'s in-context editor and is no translation, so only its keys are checked.`;
  return uncheckedAtTop(open, 'info', message);
}

function pseudoNote(open: OpenCatalog): Diagnostic {
  const message =
    'Most texts here are in brackets, as in a pseudo-locale, so their characters, links, HTML and spaces were not checked.';
  return uncheckedAtTop(open, 'info', message);
}

/** Looks on disk, so that a file is judged the same whether or not its parent is linted too. */
function isOverlay({ file, locale }: OpenCatalog, reference: Reference, { layout }: Workspace) {
  if (readAlike(locale, reference.locale)) return true;
  const template = locale.includes('-') && layout.localize(file.path)?.template;
  return !!template && layout.filesOf(template).some((other) => fallsBackTo(locale, other.locale));
}
