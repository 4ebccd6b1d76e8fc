import { expect, test } from 'vitest';
import { projectCommand } from '../../editors/vscode/src/locate.js';
import { workspace } from '../support/workspace.js';

test("the extension finds a project's own mf2, unless that has no server", () => {
  const { path } = workspace({
    'new/node_modules/mf2-toolkit/dist/lsp.cjs': '',
    'new/old/node_modules/mf2-toolkit/dist/cli.cjs': '',
  });
  const command = path('new/node_modules/mf2-toolkit/bin/run.js');
  expect(projectCommand([path('new/packages/app')])).toBe(command);
  expect(projectCommand([path('none'), path('new')])).toBe(command);
  expect(projectCommand([path('new/old'), path('none')])).toBeUndefined();
});
