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

/** In the order of the help. */
export const COMMANDS = {
  status: Status,
  lint: Lint,
  init: Init,
  convert: Convert,
  extract: Extract,
  merge: Merge,
  lock: Lock,
  rename: Rename,
  prune: Prune,
  pseudo: Pseudo,
  types: Types,
  render: Render,
  rules: Rules,
  lsp: Lsp,
};
