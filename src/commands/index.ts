import type { Command } from '@oclif/core';
import Convert from './convert.js';
import Extract from './extract.js';
import Init from './init.js';
import Lint from './lint.js';
import Lock from './lock.js';
import Lsp from './lsp.js';
import Merge from './merge.js';
import Prune from './prune.js';
import Pseudo from './pseudo.js';
import Rename from './rename.js';
import Render from './render.js';
import Rules from './rules.js';
import Status from './status.js';
import Types from './types.js';

/** As the help lists them. */
export const TASKS: Record<string, Record<string, Command.Class>> = {
  'Get started': { status: Status, init: Init },
  'Move to MF2': { convert: Convert, types: Types },
  'Check messages': { lint: Lint, rules: Rules, render: Render, pseudo: Pseudo, lsp: Lsp },
  'Work with translators': { extract: Extract, merge: Merge, lock: Lock },
  'Tidy keys': { rename: Rename, prune: Prune },
};

export const COMMANDS = Object.fromEntries(
  Object.values(TASKS).flatMap((own) => Object.entries(own)),
);
