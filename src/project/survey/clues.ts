import { DIALECTS, type DialectName } from '../../icu1/dialects.js';
import { counted } from '../../util/words.js';
import type { CatalogFile, CatalogSet, OpenCatalog, Workspace } from '../types.js';
import { censusOf } from './census.js';
import { isJavaFormat } from './foreign.js';
import { isIncidental, isReader, JVM_BUILD } from './libraries.js';
import { isByLingui, isNumberedForJava } from './runtime.js';
import { leadOf, neighboursOf, openLead, textOf, translationsOf } from './samples.js';
import { ICU_DOMAIN } from './symfony.js';

/** One piece of evidence of a set's dialect. */
export interface Clue {
  /** Those that it fits, the likeliest first. */
  dialects: readonly DialectName[];
  weight: number;
  reason: string;
  tags?: false | undefined;
  printsHash?: true | undefined;
}

/** The file itself says what reads it. */
export const PROOF = 6;
/** All the apostrophes of a set are written for one runtime. */
const HABIT = 5;
const LIBRARY = 4;
const TENDENCY = 3;
/** The least that makes a guess of an answer that it does not fit. */
export const FIRM = 2;
const HINT = 1;
const PRESUMPTION = 0;

const HTML = 'a|b|i|u|p|s|em|strong|span|div|code|pre|kbd|small|su[bp]|[uo]l|li|h[1-6]|t[drht]';
const NUMBERED = /\{(?:\$arg)?\d+[\s,}]/;
const NAMED = /(?<!\$)\{\s*\$?(?!arg\d)[A-Za-z_]\w*\s*[,:}]/;
const SELECTION = /,\s*(?:plural|select|selectordinal)\s*,/;
/** Keycloak formats these itself, whatever builds the theme. */
const KEYCLOAK_THEME =
  /[/\\](?:theme-resources|theme[/\\][^/\\]+[/\\](?:login|email|account))[/\\]messages[/\\]messages_\w+\.properties$/;

type Sign<T> = [shows: T, reason: string, ...dialects: DialectName[]];

const IN_FILES: Sign<(opened: OpenCatalog) => boolean>[] = [
  [({ catalog }) => catalog.container === 'arb', 'these are ARB files', 'flutter'],
  [({ file }) => ICU_DOMAIN.test(file.name), 'Symfony marks such files with `+intl-icu`', 'php'],
  [isByLingui, 'the PO header names Lingui', 'lingui'],
  [({ file }) => KEYCLOAK_THEME.test(file.path), 'this is a Keycloak theme', 'java'],
];

/** In order of weight. */
const IN_MESSAGES: Sign<RegExp>[] = [
  [
    /\{\s*\w+\s*,\s*(?:choice|spellout|ordinal)\s*[,}]/,
    'the messages use types that only ICU has',
    'icu',
  ],
  [/<\d+\/?>|\{#tag\d/, 'the messages have tags such as `<0>`', 'lingui', 'formatjs', 'icu'],
  [
    /<[a-z]+ [a-z-]+=["']/,
    'the messages hold HTML with attributes, which FormatJS rejects',
    'icu',
    'messageformat',
  ],
  [
    new RegExp(`[<{]/(?!(?:${HTML})[>}])[a-z][\\w-]*[>}]`, 'i'),
    'the messages have tags that are no HTML',
    'formatjs',
  ],
];

const BY_CONTAINER: Sign<string | undefined>[] = [
  ['po', 'these are PO files', 'lingui', 'icu'],
  ['xliff', 'these are XLIFF files', 'icu', 'formatjs'],
  [
    undefined,
    'it is the most common, and nothing points to another',
    'formatjs',
    'icu',
    'messageformat',
  ],
];

/** The languages that can hardly write a sentence without an apostrophe. */
const RICH_IN_APOSTROPHES = /^(?:fr|it|ca)\b/;
/** Fewer than this share of the apostrophes are the slips of translators. */
const SLIPS = 0.2;
/** So few do not even weaken a habit. */
const RARE_SLIPS = 0.05;
/** Fewer may be one translator's ignorance of the rule. */
const MANY_SINGLE = 10;
const STRAY_DOUBLES = 0.03;

const clue =
  (weight: number) =>
  ([, reason, ...dialects]: Sign<unknown>): Clue => ({ dialects, weight, reason });

/** Of clues with one weight, the earlier one is the better. */
export async function cluesTo(set: CatalogSet, workspace: Workspace): Promise<Clue[]> {
  const lead = await openLead(set, workspace);
  const proofs = IN_FILES.filter(([shows]) => shows(lead)).map(clue(PROOF));
  if (proofs.length > 0) return proofs;

  const { container, entries } = lead.catalog;
  const texts = entries.map(textOf);
  const count = (pattern: RegExp) => texts.filter((text) => pattern.test(text)).length;
  const fitsJava =
    (container === 'properties' && count(SELECTION) === 0 && count(NUMBERED) >= count(NAMED)) ||
    entries.some(isJavaFormat) ||
    (container === 'po' && count(SELECTION) === 0 && isUnflaggedJava(lead, workspace));
  const libraries = libraryClues(lead, fitsJava, workspace);
  if (fitsJava) return [...libraries, ...(await javaClues(set, texts, libraries, workspace))];
  if (libraries.length > 0) return libraries;

  const all = [...texts, ...(await textsIn(neighboursOf(lead.file, workspace), workspace))];
  const hints = IN_MESSAGES.filter(([pattern]) => all.some((text) => pattern.test(text)));
  if (entries[0]?.wrapper === 'defaultMessage')
    hints.unshift([/^/, 'the messages are under `defaultMessage`', 'formatjs']);
  const presumed = BY_CONTAINER.filter(([name]) => (name ?? container) === container);
  return [...hints.map(clue(FIRM)), ...presumed.map(clue(PRESUMPTION))];
}

/** Whether `MessageFormat` reads a PO file that has no flag to say so. */
function isUnflaggedJava(lead: OpenCatalog, { manifests }: Workspace): boolean {
  const { path } = lead.file;
  if (manifests.dependenciesOf(path).some(({ library }) => isReader(library))) return false;
  return isNumberedForJava(path, censusOf([lead]), manifests);
}

function libraryClues({ file, catalog }: OpenCatalog, fitsJava: boolean, workspace: Workspace) {
  const [build] = workspace.manifests.above(file.path, JVM_BUILD);
  const clues = workspace.manifests.dependenciesOf(file.path).flatMap((dependency): Clue[] => {
    const { library, reason, isRemote } = dependency;
    const { tags, printsHash } = library;
    const fitting = (library.dialects ?? []).filter((name) => fitsJava || !isJava(name));
    // Another package's library may not be this one's, and a web app's is hardly that of a bundle.
    const isForWeb = fitsJava && !fitting.some(isJava);
    const isBeside = isRemote ? isForWeb || isIncidental(library) : isForWeb && build;
    if (fitting.length === 0 || isBeside) return [];
    const doubts: DialectName[] = isRemote ? [fitsJava ? 'java' : 'icu'] : [];
    const dialects = [...new Set([...fitting, ...doubts])];
    return [{ dialects, weight: isIncidental(library) ? HINT : LIBRARY, reason, tags, printsHash }];
  });
  if (catalog.container === 'xliff' && /\{VAR_(?:PLURAL|SELECT)\w*, /.test(catalog.text)) {
    const reason = 'these are Angular’s messages';
    clues.unshift({ dialects: ['icu'], weight: PROOF, reason, printsHash: true });
  }
  return clues;
}

const isJava = (name: DialectName) => DIALECTS[name].grammar === 'java';

/** `java` and `spring` differ only in texts without arguments, where Spring leaves `''` as it is. */
async function javaClues(
  set: CatalogSet,
  leadTexts: readonly string[],
  libraries: readonly Clue[],
  workspace: Workspace,
): Promise<Clue[]> {
  const witnesses = translationsOf(set, workspace)
    .filter(({ locale = '' }) => RICH_IN_APOSTROPHES.test(locale))
    .slice(0, 2);
  const texts = [...leadTexts, ...(await textsIn(witnesses, workspace))];
  const plain = texts.filter((text) => !text.includes('{'));
  const doubled = plain.filter((text) => text.includes("''")).length;
  const single = plain.filter((text) => text.replaceAll("''", '').includes("'")).length;
  function habit(dialect: DialectName, count: number, others: number, verb: string): Clue[] {
    if (count === 0 || count < (count + others) * SLIPS) return [];
    const weight =
      count <= others ? FIRM : count > 2 && others <= count * RARE_SLIPS ? HABIT : TENDENCY;
    const reason = `apostrophes are ${verb} in ${counted(count, 'text')} without arguments`;
    // A single apostrophe may also be a slip, which `MessageFormat` has swallowed all along.
    const isOpen = dialect === 'spring' && libraries.every(({ weight }) => weight < LIBRARY);
    return [{ dialects: isOpen ? ['spring', 'java'] : [dialect], weight, reason }];
  }

  const clues = [
    ...(libraries.some(({ weight }) => weight >= LIBRARY) ? [] : literalHabit(texts)),
    ...habit('java', doubled, single, 'doubled'),
    ...habit('spring', single, doubled, 'single'),
  ];
  const [build] = workspace.manifests.above(leadOf(set, workspace).path, JVM_BUILD);
  if (build && libraries.length === 0) {
    const reason = `${build.name} names no library that formats messages`;
    // Much Java code calls `MessageFormat` only where it has arguments, as Spring does.
    clues.push({ dialects: ['java', 'spring'], weight: HINT, reason });
  }
  const presumed: Sign<unknown> = texts.some((text) => NUMBERED.test(text))
    ? [true, 'these .properties files are written as Java reads them', 'java', 'spring']
    : [true, 'these .properties files have no arguments', 'spring', 'java'];
  return [...clues, clue(PRESUMPTION)(presumed)];
}

/** `MessageFormat` would garble every one of these texts, which no app would put up with for long. */
function literalHabit(texts: readonly string[]): Clue[] {
  const quoting = texts.filter(
    (text) => /\{\d+[\s,}]/.test(text) && !text.includes('{$') && text.includes("'"),
  );
  const single = quoting.filter((text) => !text.includes("''")).length;
  if (single < MANY_SINGLE || quoting.length - single > single * STRAY_DOUBLES) return [];
  const reason = `apostrophes are single in ${counted(single, 'text')} with arguments`;
  return [{ dialects: ['java-literal', 'spring'], weight: HABIT, reason }];
}

async function textsIn(files: readonly CatalogFile[], workspace: Workspace): Promise<string[]> {
  const texts: string[][] = [];
  for (const file of files) texts.push((await workspace.open(file)).catalog.entries.map(textOf));
  return texts.flat();
}
