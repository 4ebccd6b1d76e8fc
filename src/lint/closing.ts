import { adviseConvert, advised, adviseExtract, adviseMerge } from '../project/advice.js';
import type { Diagnostic, Workspace } from '../project/types.js';
import { counted, fewOf } from '../util/words.js';
import type { BaselineResult } from './baseline.js';
import { sourceAdvice } from './consensus.js';

/** What a run did, beside its findings. */
export interface Tally {
  files: number;
  messages: number;
  fixedMessages: number;
  fixedFiles: number;
  /** A sentence for each fix that its file could not take. */
  refusals: string[];
  /** Files that `--fix` left alone, since they are not MF2. */
  unfixable: string[];
  unreadableSources: string[];
  /** Files with ICU1 messages and no trace of MF2. */
  icu1Files: string[];
  /** How many missing and stale translations were reported, outside the pseudo-locales. */
  work: number;
  /** The paths of the files that `extract` wrote, whose work has gone out already. */
  extracts: string[];
  /** The pseudo-locales that lack messages. */
  pseudoBehind: Set<string>;
}

/** What happened, then what to do next. */
export function closingWords(
  diagnostics: readonly Diagnostic[],
  tally: Tally,
  workspace: Workspace,
  baseline: (BaselineResult & { path: string; update: boolean }) | undefined,
): string[] {
  const { fixedMessages, fixedFiles, refusals, unfixable, unreadableSources } = tally;
  const sentences = [
    ...unreadableSources.map(
      (name) => `${name} cannot be read, so its translations were not compared with it.`,
    ),
    ...refusals,
  ];
  if (unfixable.length > 0)
    sentences.push(`A fix writes MF2, so none was made in what is not MF2: ${fewOf(unfixable)}.`);
  if (fixedMessages > 0)
    sentences.push(`Fixed ${counted(fixedMessages, 'message')} in ${counted(fixedFiles, 'file')}.`);
  if (baseline?.update) {
    sentences.push(
      `${baseline.path} now accepts ${counted(baseline.accepted, 'finding')} of these files. Commit it, and pass \`--baseline ${baseline.path}\` to see only new ones.`,
    );
  } else if (baseline && baseline.accepted > 0) {
    sentences.push(
      `Not shown: ${counted(baseline.accepted, 'finding')} that ${baseline.path} accepts.`,
    );
  }
  if (baseline?.stale)
    sentences.push('The baseline has stale entries. --update-baseline removes them.');
  return [...sentences, ...nextSteps(diagnostics, tally, workspace)];
}

function nextSteps(
  diagnostics: readonly Diagnostic[],
  { icu1Files, refusals, work, extracts, pseudoBehind }: Tally,
  workspace: Workspace,
): string[] {
  const [icu1File] = icu1Files;
  if (icu1File !== undefined && diagnostics.some(({ rule }) => rule === 'icu1-leftover')) {
    const subject =
      icu1Files.length > 1 ? `${counted(icu1Files.length, 'catalog')} are` : `${icu1File} is`;
    return [
      `${subject} still in ICU1. Convert with ${adviseConvert(workspace)}, then lint the result.`,
    ];
  }

  const steps = sourceAdvice(diagnostics);
  const fixable = diagnostics.filter((diagnostic) => diagnostic.fixable).length;
  if (fixable > 0 && refusals.length === 0)
    steps.push(`${advised(workspace, 'lint', '--fix')} mends ${counted(fixable, 'finding')}.`);
  const first =
    diagnostics.find(({ severity }) => severity === 'error') ??
    diagnostics.find(({ severity, rule }) => severity === 'warning' && rule !== 'missing-message');
  if (first) steps.push(`\`mf2 rules ${first.rule}\` explains a rule, with examples.`);
  const has = (wanted: string) => diagnostics.some(({ rule }) => rule === wanted);
  const [hasMissing, hasStale] = [has('missing-message'), has('stale-message')];
  if (work > 0 && (hasMissing || hasStale)) {
    const which = [hasMissing && 'missing', hasStale && 'stale'].filter(Boolean).join(' and ');
    steps.push(`${adviseExtract(workspace)} prepares the ${which} messages for translators.`);
  }
  if (extracts.length > 0)
    steps.push(
      `${adviseMerge(workspace, extracts)} puts the translations in what \`extract\` wrote into the catalogs.`,
    );
  for (const locale of ['en-XA', 'ar-XB'].filter((own) => pseudoBehind.has(own))) {
    const command = advised(workspace, 'pseudo', '--target-locale', locale, '--force');
    steps.push(`${command} brings that pseudo-locale up to date.`);
  }
  return steps;
}
