import { localeOfCountry, plausibility } from '../locale.js';
import { lendsSource } from '../sources.js';
import type { CatalogSet, Diagnostic, OpenCatalog, Severity } from '../types.js';
import { firstForeign, type ForeignSyntax } from './syntax.js';
import { hasTextKeys } from './text-keys.js';

// What the survey's answers keep a command from doing with a file, as findings.

const RULE = 'unchecked-catalog';
const SETTLE = "Give its `syntax` in the config's `catalogs` to settle that.";
const TOP = { start: 0, end: 0 };

/** A finding about a whole file. */
export function uncheckedAtTop(open: OpenCatalog, severity: Severity, message: string): Diagnostic {
  return open.atText({ rule: RULE, severity, message }, TOP);
}

/** Says once that a file is in another syntax. `outcome` follows "so", and `remedy` "if it is". */
export function foreignFinding(
  open: OpenCatalog,
  foreign: ForeignSyntax,
  outcome: string,
  remedy = SETTLE,
): Diagnostic[] {
  if (open.catalog.entries.length === 0) return [];
  return [foreignAt(firstForeign(open), open, foreign, outcome, remedy)];
}

function foreignAt(
  first: ReturnType<typeof firstForeign>,
  open: OpenCatalog,
  { name, reason, isGuess, shownBy }: ForeignSyntax,
  outcome: string,
  remedy: string,
): Diagnostic {
  if (shownBy === 'config')
    return uncheckedAtTop(
      open,
      'info',
      `The config gives this catalog the syntax \`other\`, so ${outcome}.`,
    );
  const message = `This catalog ${isGuess ? 'seems to be' : 'is'} in ${name} (${reason}), so ${outcome}. ${remedy}`;
  const finding = { rule: RULE, severity: 'warning', message } as const;
  return first
    ? open.atValue(finding, first.entry, first.span)
    : uncheckedAtTop(open, 'warning', message);
}

/** The checks that cannot run on a file, and why. */
export function uncheckedIn(
  open: OpenCatalog,
  set: CatalogSet,
  foreign: ForeignSyntax | undefined,
): Diagnostic[] {
  const { file, catalog, locale } = open;
  if (catalog.entries.length === 0) return [];
  const findings: Diagnostic[] = [];
  if (foreign) {
    const outcome = 'only its keys and the file itself were checked';
    const first = firstForeign(open);
    const note = `Other files of this set are in ${foreign.name}, so ${outcome}.`;
    findings.push(
      first || foreign.shownBy !== 'messages'
        ? foreignAt(first, open, foreign, outcome, SETTLE)
        : uncheckedAtTop(open, 'info', note),
    );
  } else if (plausibility(locale) === 'unknown' && file.locale) {
    const meant = localeOfCountry(locale.slice(0, 2));
    const remedy = meant ? ` If it stands for \`${meant}\`, put that in its name.` : '';
    const message = `\`${locale}\` is the code of no language, so the plural variants of this catalog were not checked. The other checks ran.${remedy}`;
    findings.push(uncheckedAtTop(open, 'info', message));
  } else if (lacksPluralRules(open)) {
    const message = `Node has no data for \`${locale}\`, so the plural variants of this catalog were not checked. The other checks ran.`;
    findings.push(uncheckedAtTop(open, 'info', message));
  }

  if (set.resembles) {
    const message = `This has the keys of ${set.resembles.name}, but its path names no locale, so it was not compared with that. Put the locale in its name, or list it in the config's \`ignore\`.`;
    findings.push(uncheckedAtTop(open, 'warning', message));
  } else if (!set.source && !lendsSource(file) && !hasTextKeys(catalog)) {
    const message = `This was not compared with a source, because ${set.sourceGrounds.reason}. Name one with --source-locale, or as \`source\` in the config.`;
    findings.push(uncheckedAtTop(open, 'info', message));
  } else if (set.source && set.source !== file && set.sourceGrounds.isGuess) {
    const message = `This was compared with ${set.source.name}, which is a guess: ${set.sourceGrounds.reason}. Settle it with \`source\` in the config.`;
    findings.push(uncheckedAtTop(open, 'info', message));
  }
  return findings;
}

/** Asking loads the list of all locales, which is slow, so it takes a reason to ask. */
function lacksPluralRules({ locale, catalog }: OpenCatalog): boolean {
  const mayMatter = plausibility(locale) !== 'common' || catalog.text.includes('.match');
  return mayMatter && Intl.PluralRules.supportedLocalesOf(locale).length === 0;
}
