// Runs the command once and keeps the bytecode of all that ran, for later runs to start from.
import loader from '../bin/load.js';

await loader.main(['lint', 'fixtures/locales']);
loader.saveBytecode();
// The fixtures have faults on purpose.
if (process.exitCode === 1) process.exitCode = 0;
