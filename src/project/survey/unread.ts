import { counted, fewOf } from '../../util/words.js';
import { advised } from '../advice.js';
import { displayName } from '../paths.js';
import type { CatalogSet, Survey } from '../types.js';
import { UsageError } from '../usage-error.js';
import { patternOf } from './profile.js';
import { beyondUsualFolder } from './survey.js';

// Closing sentences on what a command has not read, so that a clean report does not cover it.

const listed = (sets: readonly CatalogSet[], { workspace }: Survey) =>
  fewOf(sets.map((set) => patternOf(set, workspace, workspace.cwd)));

export function leftOutOf(survey: Survey): string[] {
  const { passedOver, setAside } = survey;
  const names = fewOf(passedOver.map(({ name }) => name));
  return [
    passedOver.length > 0 && `Passed over, as no catalog: ${names}. Name a file to have it read.`,
    setAside.length > 0 &&
      `Left out, as fixtures, vendored copies or extracts: ${listed(setAside, survey)}. Name a folder to have it read.`,
  ].filter((sentence) => sentence !== false);
}

/** Where only a usual folder was read, names the sets outside it. */
export async function setsElsewhere(survey: Survey): Promise<string[]> {
  const { workspace, inputs, sets } = survey;
  const whole = await beyondUsualFolder(survey).catch((error: unknown) => {
    // A folder that no one asked for may be unreadable.
    if (error instanceof UsageError) return survey;
    throw error;
  });
  const others = whole.sets.slice(sets.length);
  if (others.length === 0) return [];
  const folder = displayName(inputs[0]?.path ?? workspace.cwd, workspace.cwd);
  return [
    `Only ${folder}/ was read, and not ${counted(others.length, 'other set')} of catalogs: ${listed(others, survey)}. Give \`.\` as the PATH, or run ${advised(workspace, 'init')}.`,
  ];
}
