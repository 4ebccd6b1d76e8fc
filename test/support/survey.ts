import { openWorkspace } from '../../src/project/workspace.js';

/** What a command would find with these options. */
export const survey = async (options) => (await openWorkspace(options)).survey();
