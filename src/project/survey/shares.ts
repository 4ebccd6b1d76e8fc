import type { Entry } from '../../formats/types.js';
import type { Workspace } from '../types.js';

// How far the keys of two files agree.

/** A file that has this share of another's keys belongs with it. */
export const KINDRED = 0.5;
export const CERTAIN = 0.9;

export async function entriesAt(path: string, workspace: Workspace): Promise<readonly Entry[]> {
  return (await workspace.openSource(workspace.fileAt(path))).catalog.entries;
}

/** The share of `entries` whose keys `others` have too. */
export function shareIn(entries: readonly Entry[], others: readonly Entry[]): number {
  const keys = new Set(others.map(({ key }) => key));
  return entries.filter(({ key }) => keys.has(key)).length / Math.max(1, entries.length);
}
