import type { Diagnostic, OpenCatalog } from '../../project/types.js';
import { finding } from '../../icu1/findings.js';
import type { DialectChoice } from '../../project/survey/dialect.js';
import type { Caveat } from '../caveats.js';
import type { Result } from './entries.js';
import type { Saved } from './file.js';
import { type Counts, outcomeOf } from './summary.js';

/** The findings and figures of a run. */
export class Tally {
  messages = 0;
  readonly diagnostics: Diagnostic[] = [];
  readonly counts: Counts = {
    converted: 0,
    unchanged: 0,
    approximate: 0,
    failed: 0,
    alreadyConverted: 0,
  };
  readonly caveats = new Set<Caveat>();
  /** A note holds for the whole project, so each is given once. */
  readonly #notes = new Set<string>();

  addFile(opened: OpenCatalog, choice: DialectChoice | undefined): void {
    this.messages += opened.catalog.entries.length;
    for (const diagnostic of opened.diagnostics) this.diagnostics.push(diagnostic);
    if (!choice || !opened.catalog.readable) return;
    // The user has named the dialect, but not the version that it is read in.
    if (choice.isChosen && !(choice.isReactIntl2 && choice.dialect === 'formatjs')) return;
    const note = finding('convert/dialect', { start: 0, end: 0 }, describe(choice));
    if (this.#isNew(note.message)) this.diagnostics.push(opened.atText(note, note));
  }

  addResults(opened: OpenCatalog, results: readonly Result[], saved: Saved): void {
    const { counts, diagnostics } = this;
    counts.unchanged += opened.catalog.entries.length - saved.refused.size;
    counts.failed += saved.refused.size;
    this.addFindings(opened, results);
    for (const result of results) {
      const { entry, isDone } = result;
      if (saved.refused.has(entry)) continue;
      counts.unchanged--;
      counts[outcomeOf(result)]++;
      for (const caveat of result.caveats ?? []) this.caveats.add(caveat);
      if (isDone) counts.alreadyConverted++;
    }
    for (const diagnostic of saved.diagnostics) diagnostics.push(diagnostic);
  }

  addFindings(opened: OpenCatalog, results: readonly Result[]): void {
    for (const { entry, findings } of results) {
      for (const found of findings) {
        if (found.severity !== 'info' || this.#isNew(found.message))
          this.diagnostics.push(opened.atValue(found, entry, found));
      }
    }
  }

  #isNew(note: string): boolean {
    return this.#notes.size < this.#notes.add(note).size;
  }
}

function describe({ dialect, tags, reason, rivals }: DialectChoice): string {
  const choice = `The dialect is \`${dialect}\`${tags === false ? ' without tags' : ''}, because ${reason}.`;
  const doubt = rivals.length > 0 ? ` That is a guess: it could be ${rivals.join(' or ')}.` : '';
  return `${choice}${doubt} Pass \`--dialect\` to choose yourself.`;
}
