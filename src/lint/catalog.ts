import type { Entry } from '../formats/types.js';
import type { Diagnostic, OpenCatalog } from '../project/types.js';
import { contradictedLocale } from './declared-locale.js';
import { EntryLinter, type EntryOptions, type Found } from './entries.js';
import { compareKeys, isExtra, type KeyOptions } from './keys.js';
import type { MessageOptions } from './message.js';
import { withOverridesExcused } from './overridden.js';
import type { Reference } from './reference.js';
import { severityOf } from './settings.js';

interface CatalogOptions extends KeyOptions, EntryOptions {
  /** Undefined for a source, and for a translation that has none. */
  reference: Reference | undefined;
  /** Its messages are in another syntax, so only its keys and the file itself are checked. */
  isForeign?: boolean;
  /** What the survey says cannot be checked. */
  unchecked?: readonly Diagnostic[];
}

export interface CatalogResult extends Found {
  /** What an entry's value is linted with. */
  optionsOf: (entry: Entry) => MessageOptions;
}

/** Every finding of one file. */
export function lintCatalog(open: OpenCatalog, options: CatalogOptions): CatalogResult {
  const { entries } = open.catalog;
  const { settings, reference, isForeign } = options;
  const found: Found = {
    diagnostics: fileDiagnostics(open, options),
    fixes: [],
    repairs: [],
    faults: new Map(),
  };
  const linter = new EntryLinter(open, options);
  const originals = reference?.findAll(entries);
  if (!isForeign) {
    entries.forEach((entry, index) => {
      const original = originals?.[index];
      linter.lint(entry, original, found, !original && isExtra(entry, reference, settings));
    });
  }
  if (reference) compareKeys(open, reference, options, found);
  return { ...found, optionsOf: (entry) => linter.optionsOf(entry, reference?.find(entry)) };
}

/** The container's own findings, and a header that contradicts the path. */
function fileDiagnostics(
  open: OpenCatalog,
  { settings, reference, unchecked = [] }: CatalogOptions,
): Diagnostic[] {
  const diagnostics = [
    ...withOverridesExcused(open, reference),
    ...unchecked,
    ...contradictedLocale(open),
  ];
  return diagnostics.flatMap((diagnostic) => {
    const severity = severityOf(diagnostic.rule, settings(diagnostic.key), diagnostic.severity);
    return severity ? [{ ...diagnostic, severity }] : [];
  });
}
