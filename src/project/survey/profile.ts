import { displayName } from '../paths.js';
import type { CatalogSet, Grounds, Workspace } from '../types.js';
import { chooseDialect, type DialectChoice } from './dialect.js';
import { foreignSyntaxOf, type Syntax, syntaxOf } from './syntax.js';
import { extensionIn, withExtension } from './template.js';

export type Field = 'source' | 'syntax' | 'dialect';

/** All that the survey says of a set. */
export interface Profile {
  pattern: string;
  source: string | undefined;
  syntax: Syntax;
  /** Undefined where no message needs one, and nothing says what it would be. */
  dialect: DialectChoice | undefined;
  grounds: Partial<Record<Field, Grounds>>;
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
