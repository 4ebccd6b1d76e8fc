import Render from './render.js';

/** In the order of the help. */
export const COMMANDS = {
  render: Render,
};
