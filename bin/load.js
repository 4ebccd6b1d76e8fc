// This is `require('../dist/cli.cjs')` from bytecode that the build kept, which saves a quarter of
// a short run. Another version of Node rejects the bytecode and compiles the source as usual.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { createRequire, Module } = require('node:module');
const path = require('node:path');
const { Script } = require('node:vm');

const filename = require.resolve('../dist/cli.cjs');
const folder = path.dirname(filename);
const cache = path.join(folder, 'cli.cache');
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
// The build keeps the bundle to ASCII, which needs no decoding.
const script = new Script(Module.wrap(readFileSync(filename, 'latin1')), { filename, cachedData });

// oclif requires the same file to find the commands, and must get this instance.
const cli = (require.cache[filename] = Object.assign(new Module(filename), { loaded: true }));
script.runInThisContext()(cli.exports, createRequire(filename), cli, filename, folder);

exports.main = (argv) => cli.exports.main(path.dirname(folder), argv);
exports.saveBytecode = () => writeFileSync(cache, script.createCachedData());
