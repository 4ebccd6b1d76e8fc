import { expect, test } from 'vitest';
import { problems, workspace } from '../support/workspace.js';

const heap = (megabytes) => ({ env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });
const repeated = (count, lineOf) => Array.from({ length: count }, (_, n) => lineOf(n)).join('\n');

const unit = (n) => `<unit id="k${n}"><segment><source>Text</source></segment></unit>`;

test.for([
  ['yaml', () => repeated(60_000, (n) => `k${n}: "Some plain text, number ${n}"`)],
  ['json', () => `{"a": {${repeated(150_000, (n) => `"k${n}": "Text",`)} "z": "Text"}}`],
  ['properties', () => repeated(200_000, (n) => `k${n}=Text`)],
  ['po', () => repeated(150_000, (n) => `msgid "k${n}"\nmsgstr "Text"\n`)],
  [
    'xlf',
    () => `<xliff version="2.0" srcLang="en"><file id="f">${repeated(50_000, unit)}</file></xliff>`,
  ],
])(
  'a %s file that the heap cannot hold is refused, with the size that can',
  ([extension, textOf]) => {
    const space = workspace({ [`locales/en.${extension}`]: textOf() });
    const report = space.report('lint', heap(64));
    expect(problems(report)).toEqual(['limit-exceeded undefined']);
    const advised = /size=(\d+)/.exec(report.diagnostics[0].message)[1];
    expect(problems(space.report('lint', heap(advised)))).toEqual([]);
  },
);

test('merge needs no more heap for a large file than for its catalog', () => {
  const space = workspace({
    'locales/en.properties': repeated(20_000, (n) => `k${n}=Hi {$name} ${n}`),
  });
  space.run('extract --format xliff --target-locale de');
  space.write(
    'xliff/de.xlf',
    space.read('xliff/de.xlf').replace(/<source>(.*)<\/source>/g, '$&<target>T $1</target>'),
  );
  expect(space.report('merge xliff', heap(160)).summary).toMatchObject({ added: 20_000 });
});
