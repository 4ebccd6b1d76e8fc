import { dirname } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import type { CatalogSet, OpenCatalog, Survey } from '../types.js';
import { type DialectName, DIALECTS } from '../../icu1/dialects.js';
import { type Dependency, findDependencies } from './manifests.js';

export interface Detection {
  dialect: DialectName;
  tags?: boolean | undefined;
  /** Completes "…, because". Absent when the user chose. */
  reason?: string;
  /** Other dialects that fit as well. With any, the choice is a guess. */
  rivals: DialectName[];
}

type Sign = keyof typeof IN_MESSAGES | keyof typeof IN_FILES;

const HTML = 'a|b|i|u|p|s|em|strong|span|div|code|pre|kbd|small|su[bp]|[uo]l|li|h[1-6]|t[drht]';

const IN_MESSAGES = {
  numbered: /\{(?:\$arg)?\d+[\s,}]/,
  named: /(?<!\$)\{\s*\$?(?!arg\d)[A-Za-z_]\w*\s*[,:}]/,
  plural: /,\s*(?:plural|select|selectordinal)\s*,/,
  icuType: /\{\s*\w+\s*,\s*(?:choice|spellout|ordinal)\s*[,}]/,
  doubledApostrophe: /''/,
  numberedTag: /<\d+\/?>|\{#tag\d/,
  componentTag: new RegExp(`[<{]/(?!(?:${HTML})[>}])[a-z][\\w-]*[>}]`, 'i'),
  attribute: /<[a-z]+ [a-z-]+=["']/,
};

const IN_FILES = {
  symfony: ({ file }: OpenCatalog) => file.name.includes('+intl-icu'),
  linguiHeader: ({ catalog }: OpenCatalog) =>
    catalog.container === 'po' && catalog.text.includes('X-Generator: @lingui'),
  defaultMessage: ({ catalog }: OpenCatalog) => catalog.entries[0]?.wrapper === 'defaultMessage',
};

/** Picks a dialect for each set. Sets with the same container and dependencies get the same one. */
export async function detectDialects(
  { sets, workspace }: Survey,
  given: DialectName | undefined,
): Promise<Map<CatalogSet, Detection>> {
  if (given) return new Map(sets.map((set) => [set, { dialect: given, rivals: [] }]));
  const groups = new Map<string, Group>();
  for (const set of sets) {
    const file = set.source ?? set.files[0];
    if (!file) continue;
    const container = containerOf(file.path);
    const dependencies = findDependencies(workspace.files, dirname(file.path));
    const identity = JSON.stringify([container, dependencies]);
    const group: Group = groups.get(identity) ?? {
      container,
      dependencies,
      sets: [],
      signs: new Map(),
    };
    groups.set(identity, group);
    group.sets.push(set);
    countSigns(await workspace.openSource(file), group.signs);
  }
  return new Map(
    [...groups.values()].flatMap((group) => {
      const detection = detect(group);
      return group.sets.map((set) => [set, detection] as const);
    }),
  );
}

interface Group {
  container: string | undefined;
  dependencies: Dependency[];
  sets: CatalogSet[];
  /** How many messages or files show each sign. */
  signs: Map<string, number>;
}

function countSigns(opened: OpenCatalog, signs: Group['signs']): void {
  const add = (sign: string, count: number) => signs.set(sign, (signs.get(sign) ?? 0) + count);
  const texts = opened.catalog.entries
    .map(({ value, source }) => value || (source ?? ''))
    .filter((text) => /[{<']/.test(text));
  for (const [sign, pattern] of Object.entries(IN_MESSAGES))
    add(sign, texts.filter((text) => pattern.test(text)).length);
  for (const [sign, shows] of Object.entries(IN_FILES)) add(sign, Number(shows(opened)));
}

function detect({ container, dependencies, signs }: Group): Detection {
  const count = (sign: Sign) => signs.get(sign) ?? 0;
  const pick = (dialect: DialectName, reason: string, ...rivals: DialectName[]): Detection => ({
    dialect,
    reason,
    rivals,
  });
  if (container === 'arb') return pick('flutter', 'these are ARB files');
  if (count('symfony')) return pick('icu', 'Symfony marks such files with `+intl-icu`');
  if (count('linguiHeader')) return pick('lingui', 'the PO header names Lingui');

  const fitsJava =
    container === 'properties' && !count('plural') && count('numbered') >= count('named');
  const fitting = dependencies.filter(
    ({ dialect }) => fitsJava || DIALECTS[dialect].grammar !== 'java',
  );
  const [first] = fitting;
  if (first) {
    const others = new Set(
      fitting.map(({ dialect }) => dialect).filter((name) => name !== first.dialect),
    );
    const reason = `${first.manifest} names \`${first.library}\``;
    return { ...pick(first.dialect, reason, ...others), tags: first.tags };
  }

  if (fitsJava && (count('numbered') || count('doubledApostrophe')))
    return pick('java', 'these .properties files are written as Java reads them', 'spring');
  if (fitsJava) return pick('spring', 'these .properties files have no arguments', 'java');
  if (count('icuType')) return pick('icu', 'the messages use types that only ICU has');
  if (count('numberedTag'))
    return pick('lingui', 'the messages have tags such as `<0>`', 'formatjs', 'icu');
  if (count('defaultMessage')) return pick('formatjs', 'the messages are under `defaultMessage`');
  if (count('attribute'))
    return pick(
      'icu',
      'the messages hold HTML with attributes, which FormatJS rejects',
      'messageformat',
    );
  if (count('componentTag')) return pick('formatjs', 'the messages have tags that are no HTML');
  if (container === 'po') return pick('lingui', 'these are PO files', 'icu');
  if (container === 'xliff') return pick('icu', 'these are XLIFF files', 'formatjs');
  return pick(
    'formatjs',
    'it is the most common, and nothing points to another',
    'icu',
    'messageformat',
  );
}
