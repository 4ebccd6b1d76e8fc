import { spawnSync } from 'node:child_process';
import { closeSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const BIN = join(import.meta.dirname, '../bin/run.js');

export const mf2 = (words) => [BIN, ...words.split(' ')];

/** Runs Node once in `cwd`, with its output going to a file there. A crash stops the benchmark. */
export function runNode(args, cwd) {
  const output = openSync(join(cwd, 'output.txt'), 'w');
  const start = performance.now();
  const result = spawnSync(process.execPath, args, {
    cwd,
    stdio: ['ignore', output, output, 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (result.status !== 0 && result.status !== 1)
    throw new Error(`${args.join(' ')} failed: see ${join(cwd, 'output.txt')}`);
  return { seconds, kilobytes: Number(result.output[3]) };
}

/**
 * The median time and the peak memory of each job. The jobs take turns, so that a busy moment of
 * the machine falls on all alike. The first round warms the disk cache and measures memory.
 */
export function measure(jobs, cwd, rounds) {
  const run = ({ args, before }, preload) => {
    rmSync(join(cwd, 'out'), { recursive: true, force: true });
    before?.();
    return runNode([...preload, ...args], cwd);
  };
  const megabytes = jobs.map(
    (job) => run(job, ['-r', join(import.meta.dirname, 'peak-memory.cjs')]).kilobytes / 1024,
  );
  const times = Array.from({ length: rounds }, () => jobs.map((job) => run(job, []).seconds));
  return jobs.map((job, index) => ({
    name: job.name,
    megabytes: megabytes[index],
    seconds: times.map((round) => round[index]).sort((a, b) => a - b)[Math.floor(rounds / 2)],
  }));
}

export function printTable(rows) {
  const [heading, ...body] = rows;
  console.log(
    [heading, heading.map(() => '---'), ...body]
      .map((cells) => `| ${cells.join(' | ')} |`)
      .join('\n'),
    '\n',
  );
}
