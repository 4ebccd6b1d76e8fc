import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacks } from '../support/needs.js';
import { BIN, PROJECT, workspace } from '../support/workspace.js';
import { PROJECTS } from './containers.js';

const [, recipe] = /```lua\n(.*?)```/s.exec(readFileSync(join(PROJECT, 'docs/editors.md'), 'utf8'));

describe.skipIf(lacks('neovim'))("Neovim, set up with the manual's lines", () => {
  test.each(PROJECTS)('checks, fixes, completes, explains and renames in $container', (project) => {
    const { files, source, translation } = project;
    const { root, path, read, json } = workspace({ ...files, 'init.lua': recipe });
    mkdirSync(path('bin'));
    symlinkSync(BIN, path('bin/mf2'));
    const home = Object.fromEntries(
      ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, path('.home')]),
    );
    const script = `luafile ${join(import.meta.dirname, 'neovim.lua')}`;
    spawnSync('nvim', ['--headless', '-n', '-u', 'init.lua', translation, '-c', script], {
      cwd: root,
      env: { ...process.env, ...home, PATH: `${path('bin')}${delimiter}${process.env.PATH}` },
      stdio: 'ignore',
    });

    expect(json('seen.json')).toEqual({
      opened: ['icu1-leftover {name}'],
      typed: ['syntax-error {$g'],
      offered: ['$guest'],
      hover: expect.stringMatching(
        /Source \(English\).*Hello \{\$name\}.*"Grüß".*dich \{\$name\}/s,
      ),
      definition: [source, '$name'],
    });
    const renamed = (text) => text.replace(/\{\$?name\}/g, '{$who}');
    expect(read(source)).toBe(renamed(files[source]));
    expect(read(translation)).toBe(
      renamed(files[translation]).replace(/(?<!Bye )\{\$guest\}/, '$& $&'),
    );
  });
});
