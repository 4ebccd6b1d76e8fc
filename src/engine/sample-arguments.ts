import { annotationsIn } from './annotations.js';
import { DEFAULT_FUNCTIONS } from './functions/table.js';
import type { Message } from './model.js';

const SAMPLES = { number: 3, date: '2024-03-09T15:04:05' };

/** A value for each operand of a message that its function accepts. Text is `{$name}` itself. */
export function sampleArguments(message: Message): Record<string, string | number> {
  const samples = new Map<string, string | number>();
  for (const { input, function: name = '' } of annotationsIn(message)) {
    if (input === undefined) continue;
    const operand = DEFAULT_FUNCTIONS.get(name)?.operand ?? 'string';
    samples.set(
      input,
      operand === 'string' ? (samples.get(input) ?? `{$${input}}`) : SAMPLES[operand],
    );
  }
  return Object.fromEntries(samples);
}
