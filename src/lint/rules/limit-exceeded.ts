import type { Rule } from '../rule.js';

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  group: 'File',
  severity: 'error',
  summary: 'A file is too large or too deeply nested to read',
  why: 'The limits lie far above real use, and stop a damaged or generated file from hanging the run. Raise them under `limits` in the config.',
  wrong: {
    'mf2.config.json': '{ "limits": { "containerDepth": 2 } }',
    'en.json': '{ "a": { "b": { "c": { "d": "Deep" } } } }',
  },
  right: {
    'mf2.config.json': '{ "limits": { "containerDepth": 2 } }',
    'en.json': '{ "a.b.c.d": "Deep" }',
  },
};
