import { expect, it } from 'vitest';
import { read, valuesOf, xliff1 } from './support.js';

const conflict = (line) => `<<<<<<< HEAD\n${line}\n||||||| base\n=======\n${line}\n>>>>>>> topic\n`;

async function expectConflict(name, text, marker) {
  const { problems, entries } = await read(name, text);
  expect(problems).toMatchObject([
    { rule: 'file-syntax', message: expect.stringContaining('conflict') },
  ]);
  expect([text.slice(problems[0].start, problems[0].end), entries]).toEqual([marker, []]);
}

it.each([
  ['en.json', `{\n${conflict('"a": "A"')}}`],
  ['en.arb', `{\n${conflict('"a": "A"')}}`],
  ['en.yml', `z: Z\n${conflict('a: A')}`],
  ['en.properties', conflict('a=A')],
  ['en.properties', `a=one \\\n${conflict('two \\')}`],
  ['en.po', conflict('msgid "a"\nmsgstr "A"')],
  ['en.xlf', xliff1(`\n${conflict('')}`)],
  [
    'en.xlf',
    xliff1(`<trans-unit id="a"><source><![CDATA[\n${conflict('A')}]]></source></trans-unit>`),
  ],
])('a conflict in %s is one finding, with any line ends (%#)', async (name, text) => {
  for (const end of ['\n', '\r\n', '\r'])
    await expectConflict(name, text.replaceAll('\n', end), '<<<<<<< HEAD');
});

it('so is a marker that was left behind', async () => {
  await expectConflict('en.properties', 'a=A\n>>>>>>> topic\n', '>>>>>>> topic');
  await expectConflict('en.json', '{\n=======\n}', '=======');
});

it('a text about conflicts is none', async () => {
  const text = conflict('x');
  expect(await valuesOf('en.yml', `a: |\n${text.replace(/^(?=.)/gm, '  ')}`)).toEqual({ a: text });
  expect(await valuesOf('en.properties', 'a=Remove \\\n>>>>>>> lines')).toEqual({
    a: 'Remove >>>>>>> lines',
  });
});
