import { DIALECT_NAMES, type DialectName } from '../../icu1/dialects.js';
import type { CatalogSet, Grounds, Workspace } from '../types.js';
import { type Clue, cluesTo, FIRM, PROOF } from './clues.js';
import { flutterSetting } from './declared.js';
import { isReader, REACT_INTL_2 } from './libraries.js';
import type { Dependency } from './manifests.js';
import { leadOf } from './samples.js';

export interface DialectChoice extends Grounds {
  dialect: DialectName;
  /** Undefined where the dialect decides. */
  tags: boolean | undefined;
  /** Flutter's `use-escaping`. */
  escaping: boolean;
  isReactIntl2: boolean;
  /** The runtime is Angular, where `#` is text. */
  printsHash?: boolean | undefined;
  /** The user gave the dialect. */
  isChosen: boolean;
  /** Other dialects that the evidence leaves open. */
  rivals: DialectName[];
}

export interface DialectFlags {
  dialect?: DialectName | 'auto' | undefined;
  tags?: boolean | undefined;
}

/** The ICU1 runtime of a set: by the flags, its entry in the config, the config, or the evidence. */
export async function chooseDialect(
  set: CatalogSet,
  workspace: Workspace,
  flags: DialectFlags = {},
): Promise<DialectChoice> {
  const { config } = workspace;
  const { path } = leadOf(set, workspace);
  const tags = flags.tags ?? set.settings?.tags ?? config.tags;
  const escaping = flutterSetting('use-escaping', path, workspace)?.value.toLowerCase() === 'true';
  const old = reactIntl2For(path, workspace);
  // Version 2 has no tags, so whoever asks for them has another.
  const isReactIntl2 = old?.isAlone === true && tags !== true;
  const runtime = { escaping, isReactIntl2 };
  const given = flags.dialect ?? set.settings?.dialect ?? config.dialect;
  const dialect = DIALECT_NAMES.find((name) => name === given);
  if (dialect) {
    const said = flags.dialect ? '--dialect says so' : 'the config says so';
    const reason = isReactIntl2 && dialect === 'formatjs' ? `${said}, and ${old.reason}` : said;
    return { dialect, tags, ...runtime, isChosen: true, rivals: [], reason, isGuess: false };
  }
  const weighed = weigh(await cluesTo(set, workspace));
  const choice = { ...weighed, tags: tags ?? weighed.tags, ...runtime, isChosen: false };
  if (!old || weighed.dialect !== 'formatjs' || tags === true) return choice;
  if (isReactIntl2) return { ...choice, tags: false, reason: old.reason };
  return { ...choice, isGuess: true, reason: `${choice.reason}, although ${old.reason}` };
}

/** Evidence of version 2, which reads messages otherwise. It `isAlone` if no other library could read them. */
function reactIntl2For(path: string, { manifests }: Workspace) {
  const near = manifests.dependenciesOf(path).filter(({ isRemote }) => !isRemote);
  const old = near.filter(({ library }) => library === REACT_INTL_2);
  const [first] = old;
  if (!first) return undefined;
  // Its own manifest names it as any react-intl too, and may name the tools that go with it.
  const isCompanion = ({ name, manifest }: Dependency) =>
    /react-intl|^intl-messageformat$/.test(name) && old.some((each) => each.manifest === manifest);
  const isAlone = near.every((each) => !isReader(each.library) || isCompanion(each));
  return { reason: `${first.reason} in version 2`, isAlone };
}

/**
 * The heaviest clue gives the dialect. Its rivals are those that it allows too and no firm clue
 * rules out, and those that a firm clue prefers. Nothing speaks against a proof.
 */
function weigh(clues: readonly Clue[]) {
  const [best, ...others] = clues.toSorted((a, b) => b.weight - a.weight);
  const [dialect = 'formatjs', ...allowed] = best?.dialects ?? [];
  const firm = best?.weight === PROOF ? [] : others.filter(({ weight }) => weight >= FIRM);
  const against = firm.filter(({ dialects }) => !dialects.includes(dialect));
  const rivals = new Set([
    ...allowed.filter((name) => firm.every(({ dialects }) => dialects.includes(name))),
    ...against.flatMap(({ dialects }) => dialects.slice(0, 1)),
  ]);
  const doubt = against[0] ? `, although ${against[0].reason}` : '';
  return {
    dialect,
    tags: best?.tags,
    printsHash: best?.printsHash,
    rivals: [...rivals],
    reason: `${best?.reason}${doubt}`,
    isGuess: rivals.size > 0 || best?.printsHash === true,
  };
}
