import type { CodeAction, CodeActionContext, Range } from 'vscode-languageserver';
import { converterFor } from '../convert/catalogs/set.js';
import { hasFailed } from '../convert/types.js';
import { applySplices, type Splice } from '../formats/splice.js';
import type { Change, Entry } from '../formats/types.js';
import { excerpt, languageName, listOf } from '../lint/wording.js';
import { chooseDialect } from '../project/survey/dialect.js';
import type { Diagnostic } from '../project/types.js';
import { visible } from '../report/text.js';
import { counted } from '../util/words.js';
import { cursorAt } from './cursor.js';
import { isMissing, markerOf, ownFindings } from './diagnostics.js';
import { editOf, splicesFor } from './edits.js';
import { touches } from './places.js';
import { withPluralForms } from './plural-forms.js';
import { splicesBetween } from './splices.js';
import type { View } from './view.js';

export const QUICK_FIX = 'quickfix';
export const FIX_ALL = 'source.fixAll.mf2';

interface Offer {
  title: string;
  changes: Change[];
  /** In place of changes, for a fault of the file itself. */
  splices?: Splice[];
  /** What it answers. */
  finding?: Diagnostic;
  isCertain?: boolean;
}

/** Each edit is checked by reading the file again, and a menu can be only so long. */
const MAX_FINDINGS = 10;
const MAX_SINGLE_ADDITIONS = 5;

/** Their remedy rewrites the message, and so is offered anywhere in it. */
const OF_WHOLE_MESSAGE = new Set(['icu1-leftover', 'missing-plural-category']);

/** What can be done about the findings in a range, each with its edit. */
export async function actionsAt(
  view: View,
  range: Range,
  { only, diagnostics: named }: CodeActionContext,
): Promise<CodeAction[]> {
  const isWanted = (kind: string) => only?.some((start) => `${kind}.`.startsWith(`${start}.`));
  const actions = isWanted(FIX_ALL) ? toActions(view, fixAll(view), FIX_ALL) : [];
  if (isWanted(QUICK_FIX) === false) return actions;

  const { places, lint } = view;
  // Some editors send the cursor's place, and name the findings of its whole line.
  const ranges = [range, ...named.filter(({ source }) => source === 'mf2').map((one) => one.range)];
  const spans = ranges.map((each) => places.spanOf(each));
  const entry = cursorAt(view, range.start)?.entry;
  const findings = ownFindings(view).filter((finding) => {
    const own = places.spanOf(places.rangeOfFinding(finding));
    if (entry && OF_WHOLE_MESSAGE.has(finding.rule) && touches(entry, own)) return true;
    return spans.some((span) => touches(span, own));
  });

  const offers: Offer[] = [];
  for (const finding of findings.slice(0, MAX_FINDINGS))
    offers.push(...repairsOf(view, finding), ...(await remediesFor(view, finding)));
  if (view.syntax === 'icu1' && findings.length === 0)
    offers.push(...(await conversion(view, entry)));
  if (entry?.value === '') offers.push(...filling(view, entry));
  if (lint.fixes.length > 1 && findings.some(({ fixable }) => fixable))
    offers.push(...fixAll(view));
  // Two findings of one message may have one remedy.
  const distinct = new Map(offers.map((offer) => [identityOf(offer), offer]));
  return [...toActions(view, [...distinct.values()], QUICK_FIX), ...actions];
}

function identityOf({ title, changes: [first] }: Offer): string {
  return first?.type === 'replace' ? `${title} ${first.entry.start} ${first.value}` : title;
}

function toActions(view: View, offers: readonly Offer[], kind: string): CodeAction[] {
  return offers.flatMap(({ title, changes, splices, finding, isCertain = false }) => {
    const edit = editOf(view, splices ?? splicesFor(view, changes));
    const diagnostics = finding ? [markerOf(view, finding)] : [];
    return edit ? { title: visible(title), kind, diagnostics, isPreferred: isCertain, edit } : [];
  });
}

/** What `mf2 lint --fix` would write. */
function fixAll({ lint: { fixes }, syntax }: View): Offer[] {
  if (syntax !== 'mf2' || fixes.length === 0) return [];
  const changes = fixes.map(({ entry, value }) => replacement(entry, value()));
  return [{ title: `Fix all that is certain, in ${counted(fixes.length, 'message')}`, changes }];
}

/** The linter's own fixes and suggestions. */
function repairsOf({ lint }: View, finding: Diagnostic): Offer[] {
  return lint.repairs
    .filter(({ diagnostic }) => diagnostic === finding)
    .map(({ title, change, isCertain }) => ({ title, changes: [change()], finding, isCertain }));
}

/** What takes more than a rule knows. */
async function remediesFor(view: View, finding: Diagnostic): Promise<Offer[]> {
  const entry = () => cursorAt(view, view.places.rangeOfFinding(finding).start)?.entry;
  const answering = (offers: Offer[]) => offers.map((offer) => ({ ...offer, finding }));
  switch (finding.rule) {
    case 'missing-message':
      return answering(additions(view));
    case 'missing-plural-category':
      return answering(pluralForms(view, entry()));
    case 'icu1-leftover':
    case 'leftover-tag':
      return answering(await conversion(view, entry()));
    case 'file-syntax':
    case 'non-string-value':
      return answering(quoting(view, finding));
    default:
      return [];
  }
}

function quoting({ open: { catalog }, places }: View, finding: Diagnostic): Offer[] {
  const { start } = places.spanOf(places.rangeOfFinding(finding));
  const problem = catalog.problems.find((each) => each.start === start);
  if (problem?.quoted === undefined) return [];
  const text = applySplices(catalog.text, [{ ...problem, text: problem.quoted }]);
  const splices = splicesBetween(catalog.text, text);
  return [{ title: 'Put the message in quotes', changes: [], splices }];
}

function filling({ reference, isSource }: View, entry: Entry): Offer[] {
  const original = isSource || entry.locked ? undefined : reference?.find(entry);
  const value = original && !original.hasForms && original.message?.text;
  if (!value) return [];
  const change: Change = { type: 'replace', entry, value, like: original.entry, draft: true };
  return [{ title: "Start from the source's text", changes: [change] }];
}

/** An empty text would hide the source's in most apps, so a new message starts as a copy of that. */
function additions({ lint, open, source, reference }: View): Offer[] {
  if (!source || !reference) return [];
  const keys = new Set(lint.diagnostics.filter(isMissing).map(({ key }) => key));
  const present = new Set(open.catalog.entries.map((entry) => reference.find(entry)));
  const from = source.from.catalog;
  const missing = reference.originals.filter((one) => keys.has(one.key) && !present.has(one));
  const changesFor = (originals: typeof missing): Change[] => {
    const wanted = new Set(originals);
    return from.entries.flatMap((like) => {
      const original = reference.find(like);
      if (!original || !wanted.has(original)) return [];
      const value = like.value || (original.hasForms ? '' : (original.message?.text ?? ''));
      return { type: 'add', like, from, value, draft: value !== '' };
    });
  };
  const offers = missing.slice(0, MAX_SINGLE_ADDITIONS).map((original) => ({
    title: `Add ${excerpt(original.key)} with the source's text`,
    changes: changesFor([original]),
  }));
  if (missing.length < 2) return offers;
  const title = `Add all ${counted(missing.length, 'missing message')} with the source's text`;
  return [...offers, { title, changes: changesFor(missing) }];
}

function pluralForms({ open: { locale }, workspace }: View, entry: Entry | undefined): Offer[] {
  const result = entry && withPluralForms(entry.value, locale, workspace.config.limits.variants);
  if (!result) return [];
  const keys = listOf(result.added.map(excerpt));
  const title = `Add the plural forms that ${languageName(locale)} needs: ${keys}`;
  return [{ title, changes: [replacement(entry, result.value)] }];
}

/** As `mf2 convert` does it, and only where the result is known to print the same. */
async function conversion(view: View, entry: Entry | undefined): Promise<Offer[]> {
  if (!entry) return [];
  const { set, workspace, open } = view;
  const choice = await chooseDialect(set, workspace);
  const source = set.source && (await workspace.openSource(set.source));
  const convert = converterFor(set, source, choice, { workspace, to: 'mf2' });
  const alone = { ...open, catalog: { ...open.catalog, entries: [entry] } };
  const [result] = convert(alone, open.file.path);
  if (!result || hasFailed(result)) return [];
  const doubt = result.findings.find(({ severity }) => severity === 'warning');
  const title = `Convert this message from ICU1, as ${choice.dialect} reads it`;
  const changes = [replacement(entry, result.text)];
  return [{ title: doubt ? `${title}. ${doubt.message}` : title, changes }];
}

function replacement(entry: Entry, value: string): Change {
  return { type: 'replace', entry, value };
}
