import { differentialSuite } from './suite.js';

differentialSuite('UTC', 0);
