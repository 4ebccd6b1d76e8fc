import { getHeapStatistics } from 'node:v8';
import type { ContainerName } from './types.js';

/** The heap that reading takes, as measured: for each node of the syntax, and for each byte. */
interface Cost {
  nodes: RegExp;
  perNode: number;
  perByte: number;
}

const JSON_COST = { nodes: /["\d\]}][\s\0]*,|[[{]\s*["[{]/g, perNode: 700, perByte: 2 };

const COSTS: Record<ContainerName, Cost> = {
  json: JSON_COST,
  arb: JSON_COST,
  yaml: { nodes: /[\r\n]+|["'\]}],|,\s*\w+:|,\S/g, perNode: 1300, perByte: 24 },
  properties: { nodes: /[\r\n]+/g, perNode: 500, perByte: 3 },
  po: { nodes: /[\r\n]+/g, perNode: 400, perByte: 3 },
  xliff: { nodes: /</g, perNode: 400, perByte: 3 },
};

/** The rest is for the file's source, and for reading an edit back. */
const SHARE_OF_ONE_FILE = 1 / 3;

/** Of an XLIFF file that is read a unit at a time. */
export const STREAMED = 1 / 4;

/**
 * The heap in MB that Node needs for a file, if it has less. V8 cannot be stopped from aborting
 * once the heap is full, so this is worked out beforehand.
 */
export function heapLacking(
  bytes: Uint8Array,
  container: ContainerName,
  share = 1,
): number | undefined {
  const { nodes, perNode, perByte } = COSTS[container];
  const limit = getHeapStatistics().heap_size_limit;
  const neededFor = (count: number) =>
    ((count * perNode + bytes.length * perByte) * share) / SHARE_OF_ONE_FILE;
  if (neededFor(bytes.length / 2) < limit) return undefined;

  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  let count = 0;
  while (nodes.test(text)) count++;
  return neededFor(count) < limit ? undefined : Math.ceil(neededFor(count) / 2 ** 28) * 256;
}
