import { SaxesParser } from 'saxes';

const CORE = 'urn:oasis:names:tc:xliff:document:2.0';

/** The core elements of a file as a tree, read apart from the code under test. */
export function parseXliff(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [{ children: [] }];
  parser.on('opentag', ({ local, uri, attributes }) => {
    const values = Object.values(attributes).map(({ name, value }) => [name, value]);
    const element = { ...Object.fromEntries(values), tag: local, children: [], text: '' };
    if (uri === CORE) open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => {
    const { text, disp } = open.pop();
    open.at(-1).text += disp ? `[${disp}]` : text;
  });
  parser.write(xml).close();
  return open[0].children[0];
}

export function descendants(element, ...tags) {
  const found = [];
  const visit = (child) => {
    if (tags.includes(child.tag)) found.push(child);
    child.children.forEach(visit);
  };
  element.children.forEach(visit);
  return found;
}

const INLINES = ['ph', 'pc', 'sc', 'ec', 'mrk', 'sm', 'em'];
const idsOf = (elements) => elements.flatMap(({ id }) => id ?? []);

/** The spec's constraints on ids, references and code pairing, which its schema cannot state. */
export function violations(xml) {
  const found = [];
  const demand = (holds, what) => holds || found.push(what);
  const unique = (ids, what) => demand(new Set(ids).size === ids.length, `${what} ids repeat`);
  const root = parseXliff(xml);

  demand(root.trgLang || descendants(root, 'target').length === 0, 'targets without trgLang');
  unique(idsOf(descendants(root, 'file')), 'file');
  for (const file of descendants(root, 'file')) {
    unique(idsOf(descendants(file, 'group')), 'group');
    unique(idsOf(descendants(file, 'unit')), 'unit');
  }
  for (const unit of descendants(root, 'unit')) {
    const data = idsOf(descendants(unit, 'data'));
    const parts = descendants(unit, 'segment', 'ignorable');
    const order = (part) =>
      Number(descendants(part, 'target')[0]?.order ?? parts.indexOf(part) + 1);
    const inlines = (side, of) =>
      of
        .flatMap((part) => descendants(part, side))
        .flatMap((content) => descendants(content, ...INLINES));
    const sides = [
      inlines('source', parts),
      inlines(
        'target',
        parts.toSorted((a, b) => order(a) - order(b)),
      ),
    ];
    unique(data, 'data');
    unique(parts.map(order), 'order');
    for (const codes of sides) {
      unique([...idsOf(parts), ...idsOf(codes)], 'inline');
      for (const code of codes) {
        const refs = [code.dataRef, code.dataRefStart, code.dataRefEnd].filter(Boolean);
        demand(
          refs.every((ref) => data.includes(ref)),
          'a dataRef leads nowhere',
        );
        demand(
          !code.copyOf || (refs.length === 0 && idsOf(sides.flat()).includes(code.copyOf)),
          'a bad copy',
        );
      }
    }
    checkPairs(sides[0], demand);
    if (parts.every((part) => part.tag === 'ignorable' || descendants(part, 'target').length > 0))
      checkPairs(sides[1], demand);
  }
  return found;
}

function checkPairs(codes, demand) {
  const open = new Set();
  for (const { tag, id, startRef, isolated } of codes) {
    if (tag === 'sm' || (tag === 'sc' && isolated !== 'yes')) open.add(id);
    if (tag === 'ec' && isolated === 'yes') demand(id && !startRef, 'an isolated end needs an id');
    else if (tag === 'ec' || tag === 'em')
      demand(open.delete(startRef) && !id, 'an end without its start');
  }
  demand(open.size === 0, 'a start without its end');
}
