import { vi } from 'vitest';
import { differentialSuite } from './suite.js';

// Before any import, since dates and formatters keep the zone that they were made in.
const zone = vi.hoisted(() => (process.env.TZ = 'America/Los_Angeles'));

differentialSuite(zone, 50);
