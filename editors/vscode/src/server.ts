import { join } from 'node:path';
import { serve } from '../../../src/lsp/server.js';

/** Set by the build. */
declare const MF2_VERSION: string;

serve({ version: MF2_VERSION, rulePages: join(__dirname, 'rules') });
