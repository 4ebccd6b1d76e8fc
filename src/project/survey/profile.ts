import { displayName } from '../paths.js';
import type { CatalogSet, SetStatus, Workspace } from '../types.js';
import { chooseDialect, type DialectChoice } from './dialect.js';
import { foreignSyntaxOf, syntaxOf } from './syntax.js';
import { extensionIn, withExtension } from './template.js';

/** All that the survey says of a set. */
export interface Profile extends Pick<SetStatus, 'pattern' | 'source' | 'syntax' | 'grounds'> {
  /** Undefined where no message needs one, and nothing says what it would be. */
  dialect: DialectChoice | undefined;
}

export async function profileOf(set: CatalogSet, workspace: Workspace): Promise<Profile> {
  const { syntax, ...ofSyntax } = await syntaxOf(set, workspace);
  const isForeign = (await foreignSyntaxOf(set, workspace)) !== undefined;
  const choice = isForeign ? undefined : await chooseDialect(set, workspace);
  const isNeeded = syntax === 'icu1' || syntax === 'mixed';
  const dialect = isNeeded || choice?.isGuess === false ? choice : undefined;
  return {
    pattern: patternOf(set, workspace, workspace.cwd),
    source: set.source?.name,
    syntax,
    dialect,
    grounds: { source: set.sourceGrounds, syntax: ofSyntax, ...(dialect && { dialect }) },
  };
}

/** A set as the config would name it, from a folder: `locales/{locale}.json`. */
export function patternOf({ template, files }: CatalogSet, { layout }: Workspace, from: string) {
  if (!template) return displayName(files[0]?.path ?? from, from);
  const members = layout.filesOf(template);
  const extensions = [...new Set(members.map((file) => extensionIn(file.template).slice(1)))];
  const shape =
    extensions.length > 1 ? withExtension(template, `.{${extensions.join()}}`) : template;
  return displayName(shape.join('{locale}'), from);
}
