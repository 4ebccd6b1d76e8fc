import { readFileSync } from 'node:fs';
import { shared } from './needs.js';
import { filesUnder } from './workspace.js';

/** Every case of Unicode's MessageFormat test suite, with its file's defaults filled in. */
export function conformanceCases() {
  const folder = shared('conformance/mf2/tests');
  return filesUnder(folder).flatMap((file) => {
    const { defaultTestProperties, tests } = JSON.parse(readFileSync(`${folder}/${file}`, 'utf8'));
    return tests.map((test) => ({ file, ...defaultTestProperties, ...test }));
  });
}
