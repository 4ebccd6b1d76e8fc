import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { checkWrittenPo } from './msgfmt.js';

export const PROJECT = join(import.meta.dirname, '../..');
export const BIN = join(PROJECT, 'bin/run.js');

export const pretty = (value, indent: string | number = 2) =>
  `${JSON.stringify(value, null, indent)}\n`;

/** The errors and warnings of a report, each as its rule and its key. */
export const problems = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, key }) => `${rule} ${key}`);

/** The files under a folder, as sorted relative paths with `/`. */
export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
}

/**
 * A folder that lasts for one test. Text and bytes are saved as they are, anything else as JSON.
 * Every PO file that a command leaves in it must pass `msgfmt -c`.
 */
export function workspace(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mf2-test-')));
  const givenPo = new Map();
  onTestFinished(() => {
    try {
      checkWrittenPo(root, givenPo);
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  });

  const path = (...names) => join(root, ...names);
  const read = (name) => readFileSync(path(name), 'utf8');
  const json = (name) => JSON.parse(read(name));

  function write(name, content) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), isRaw ? content : pretty(content));
    if (name.endsWith('.po')) givenPo.set(path(name), readFileSync(path(name)));
  }

  /** Copies by content, so that a read-only original gives writable files. */
  function copy(folder, name) {
    for (const file of filesUnder(folder))
      write(join(name, file), readFileSync(join(folder, file)));
  }

  /** Runs the built command here. Arguments are a list, or one string to split at spaces. */
  function run(args, { env = {}, ...options } = {}) {
    const argv = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
    return spawnSync(process.execPath, [BIN, ...argv], {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
      env: { ...process.env, ...env },
      ...options,
    });
  }

  /** Runs with the JSON reporter, and gives the report with the exit status. */
  function report(args, options) {
    const argv = typeof args === 'string' ? args.split(' ') : args;
    const { status, stdout, stderr } = run([...argv, '--reporter', 'json'], options);
    if (status !== 0 && status !== 1) throw new Error(`Exit status ${status}: ${stderr}`);
    return { status, ...JSON.parse(stdout) };
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, path, read, json, write, copy, run, report };
}
