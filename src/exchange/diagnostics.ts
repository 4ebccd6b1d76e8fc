import type { Diagnostic } from '../project/types.js';

/**
 * Collects copies of diagnostics. Their texts are slices of a file, and the engine would keep
 * every file in memory for as long as a slice of it lives.
 */
export class Diagnostics {
  readonly list: Diagnostic[] = [];

  add({ lineText, ...rest }: Diagnostic): void {
    // A file may be one long line, which is worth only one copy.
    const last = this.list.at(-1);
    const isSameLine = last?.file === rest.file && last.line === rest.line;
    this.list.push({
      ...structuredClone(rest),
      lineText: isSameLine ? last.lineText : structuredClone(lineText),
    });
  }

  addAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.add(diagnostic);
  }
}
