import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Cuts the manual into a page for each rule, which the editor's findings link to. */
export function writeRulePages(folder) {
  const manual = readFileSync(new URL('../docs/rules.md', import.meta.url), 'utf8');
  mkdirSync(folder, { recursive: true });
  for (const section of manual.split(/^(?=##+ )/m)) {
    const [, id] = /^### ([a-z\d-]+)$/m.exec(section) ?? [];
    if (id) writeFileSync(join(folder, `${id}.md`), `${section.slice(2).trimEnd()}\n`);
  }
}
