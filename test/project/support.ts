import { profileOf } from '../../src/project/survey/profile.js';
import { survey } from '../support/survey.js';
import { workspace } from '../support/workspace.js';

export const needs = (...names) => ({
  dependencies: Object.fromEntries(names.map((name) => [name, '1'])),
});

export const pom = (...artifacts) =>
  `<project>${artifacts.map((name) => `<artifactId>${name}</artifactId>`).join('')}</project>`;

/** A PO file of `[msgid, msgstr, flag]` entries. */
export const po = (...entries) =>
  [
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n',
    ...entries.map(
      ([id, text = '', flag]) => `${flag ? `#, ${flag}\n` : ''}msgid "${id}"\nmsgstr "${text}"\n`,
    ),
  ].join('\n');

/** What the survey says of each set of a project, from its root. */
export async function profiles(files, options = {}) {
  const found = await survey({ paths: [], cwd: workspace(files).root, ...options });
  const all = [];
  for (const set of found.sets) {
    const { pattern, source, syntax, dialect, grounds } = await profileOf(set, found.workspace);
    const guessed = Object.keys(grounds).filter((field) => grounds[field].isGuess);
    const names = set.files.map(({ name, locale }) => `${name}=${locale ?? '?'}`).join(' ');
    all.push({ ...dialect, pattern, source, syntax, guessed, files: names });
  }
  return all;
}

export const patterns = async (files, options) =>
  (await profiles(files, options)).map(({ pattern }) => pattern);
