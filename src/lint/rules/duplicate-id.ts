import type { Rule } from '../rule.js';

const unit = (id: string, name: string) =>
  `<trans-unit id="${id}" resname="${name}"><source>Open</source></trans-unit>`;
const file = (secondId: string) =>
  `<xliff version="1.2"><file><body>${unit('1', 'door') + unit(secondId, 'file')}</body></file></xliff>`;

export const duplicateId: Rule = {
  id: 'duplicate-id',
  group: 'File',
  severity: 'warning',
  summary: 'Two XLIFF units have the same id',
  why: 'XLIFF forbids it within one `<file>`, even where the units have different keys. Symfony checks XLIFF 1.2 against its schema, and refuses the whole file.',
  wrong: { 'en.xlf': file('1') },
  right: { 'en.xlf': file('2') },
};
