import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Places } from '../../src/lsp/places.js';
import { splicesBetween } from '../../src/lsp/splices.js';

test('only what differs is replaced', () => {
  expect(
    splicesBetween('a: {x} and {y}\nb: c\nd: {z}\n', 'a: {$x} and {$y}\nb: c\nd: {$z}\n'),
  ).toEqual([4, 12, 24].map((at) => ({ start: at, end: at, text: '$' })));
});

test('as an editor applies them, the splices give the new text', () => {
  const texts = fc
    .array(fc.constantFrom('a', 'word', ' ', '\r\n', '\n', '\r', '😀', '😁', '{'), {
      maxLength: 30,
    })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, texts, fc.constantFrom('', '\uFEFF'), (before, after, bom) => {
      const document = TextDocument.create('file:///a', '', 0, bom + before);
      const places = new Places(document);
      const edits = splicesBetween(before, after).map((splice) => ({
        range: places.rangeOf(splice),
        newText: splice.text,
      }));
      expect(TextDocument.applyEdits(document, edits)).toBe(bom + after);
      expect(edits.every(({ newText }) => newText.isWellFormed())).toBe(true);
    }),
    { seed: 19, numRuns: 2000 },
  );
});
