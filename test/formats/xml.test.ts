import { describe, expect, test } from 'vitest';
import { textOf } from '../../src/formats/xml/content.js';
import { escapeContent, printAttributes } from '../../src/formats/xml/escape.js';
import { readXml } from '../../src/formats/xml/read.js';
import { workspace } from '../support/workspace.js';

const rootText = (xml) => {
  const document = readXml(xml, 100);
  return textOf(document, document.root);
};

function faultOf(xml) {
  try {
    readXml(xml, 100);
  } catch ({ problem }) {
    return { ...problem, at: xml.slice(problem.start, problem.end) };
  }
}

describe('reading', () => {
  test('gives offsets into the text as saved, through CRLF and emoji', () => {
    const xml = '<a>\r\n😀<b x="1>2">\r\nt</b >\r\n<c/></a>';
    const [b, c] = readXml(xml, 100).root.children;
    expect(xml.slice(b.start, b.end)).toBe('<b x="1>2">\r\nt</b >');
    expect(xml.slice(b.contentStart, b.contentEnd)).toBe('\r\nt');
    expect(xml.slice(c.start, c.end)).toBe('<c/>');
  });

  test('resolves prefixes and default namespaces in their scope', () => {
    const { root } = readXml(
      '<x:a xmlns:x="one" xmlns="two"><b/><x:b xmlns:x="three"/><x:b/></x:a>',
      100,
    );
    expect([root, ...root.children].map(({ name, namespace }) => `${name} ${namespace}`)).toEqual([
      'a one',
      'b two',
      'b three',
      'b one',
    ]);
  });

  test('decodes text as XML does', () => {
    const xml =
      "<a>&amp;lt; &#x1F600;&#13;\r\n<!-- no --><?pi it's ?><![CDATA[&amp;\r\n<b>]]> 010</a>";
    expect(rootText(xml)).toBe('&lt; 😀\r\n&amp;\n<b> 010');
  });

  test('decodes attributes as XML does', () => {
    expect(readXml('<a b=" 1\r\n2\t&#10;&quot;" c="010"/>', 100).root.attributes).toEqual({
      b: ' 1 2 \n"',
      c: '010',
    });
  });

  test('expands the entities that the file declares', () => {
    expect(rootText('<!DOCTYPE a [<!ENTITY x "Ac&#109;e"><!ENTITY y "&x; Ltd">]><a>&y;</a>')).toBe(
      'Acme Ltd',
    );
  });

  test('reads a file that names an external DTD', () => {
    expect(rootText('<!DOCTYPE a PUBLIC "-//XLIFF//DTD XLIFF//EN" "xliff.dtd"><a>b</a>')).toBe('b');
  });
});

describe('faults', () => {
  test.each([
    ['<a>R & D</a>', '&'],
    ['<a>1 < 2</a>', '<'],
    ['<a>I <3 you</a>', '<'],
    ['<a>R & D; more</a>', '&'],
    ['<a>&nbsp;</a>', '&nbsp;'],
    ['<a>&constructor;</a>', '&constructor;'],
    ['<a><br></a>', '</a>'],
    ['<a>\x07</a>', '\x07'],
    ['<a b=c/>', 'c'],
    ['<a b="1" b="2"/>', '>'],
    ['<a><x:b/></a>', '>'],
    ['<a>', '>'],
  ])('%j is refused at %j', (xml, at) => {
    expect(faultOf(xml)).toMatchObject({ rule: 'file-syntax', at });
  });

  test('an external entity is not loaded', () => {
    const { path } = workspace({ 'other.txt': 'from elsewhere' });
    const fault = faultOf(`<!DOCTYPE a [<!ENTITY x SYSTEM "${path('other.txt')}">]><a>&x;</a>`);
    expect(fault).toMatchObject({ rule: 'file-syntax', at: '&x;' });
    expect(fault.message).toContain('never loaded');
  });

  test('entities cannot multiply the size of a file', () => {
    const tenfold = Array.from(
      { length: 9 },
      (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
    );
    const doctype = `<!DOCTYPE a [<!ENTITY e0 "ha">${tenfold.join('')}]>`;
    expect(faultOf(`${doctype}<a>&e9;</a>`)).toMatchObject({ at: '&e9;' });
    expect(faultOf(`${doctype}<a>${'&e3;'.repeat(1000)}</a>`).rule).toBe('limit-exceeded');
  });

  test('nesting stops at the limit', () => {
    const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(faultOf(nested(100))).toBeUndefined();
    expect(faultOf(nested(20_000))).toMatchObject({ rule: 'limit-exceeded', start: 300 });
  });
});

test('what is escaped reads back', () => {
  const text = ' <a> & "b" ]]> \t\r\n$& 😀';
  const document = readXml(
    `<a${printAttributes({ b: text, c: undefined })}>${escapeContent(text)}</a>`,
    100,
  );
  expect(document.root.attributes).toEqual({ b: text });
  expect(textOf(document, document.root)).toBe(text);
});
