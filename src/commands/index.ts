import Lint from './lint.js';
import Render from './render.js';
import Rules from './rules.js';

/** In the order of the help. */
export const COMMANDS = {
  lint: Lint,
  render: Render,
  rules: Rules,
};
