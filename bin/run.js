#!/usr/bin/env node
// This folder is CommonJS, which Node starts sooner than a module.
void require('./load.js').main(process.argv.slice(2));
