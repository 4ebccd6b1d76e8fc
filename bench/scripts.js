// The scripts that a team would write in place of mf2. Usage: scripts.js NAME FOLDER [OUT]
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [script, folder, out] = process.argv.slice(2);

function* catalogs() {
  for (const name of readdirSync(folder))
    yield [name, JSON.parse(readFileSync(join(folder, name), 'utf8'))];
}

const SCRIPTS = {
  parse() {
    let messages = 0;
    for (const [, catalog] of catalogs()) messages += Object.keys(catalog).length;
    console.log(messages);
  },

  async validate() {
    const { parseMessage, validate } = await import('messageformat');
    for (const [name, catalog] of catalogs()) {
      for (const [key, text] of Object.entries(catalog))
        attempt(name, key, () => validate(parseMessage(text)));
    }
  },

  async convert() {
    const { parse } = await import('@messageformat/parser');
    const { mf1ToMessageData } = await import('@messageformat/icu-messageformat-1');
    const { stringifyMessage } = await import('messageformat');
    mkdirSync(out, { recursive: true });
    for (const [name, catalog] of catalogs()) {
      for (const [key, text] of Object.entries(catalog)) {
        attempt(name, key, () => (catalog[key] = stringifyMessage(mf1ToMessageData(parse(text)))));
      }
      writeFileSync(join(out, name), JSON.stringify(catalog, null, 2));
    }
  },
};

function attempt(name, key, action) {
  try {
    action();
  } catch (error) {
    console.log(name, key, error.message);
  }
}

await SCRIPTS[script]();
