import type { Pattern, Placeholder } from '../../engine/model.js';
import { printPlaceholder } from '../../engine/print.js';
import { kept } from '../../util/cache.js';

/** A placeholder at its place in a unit. */
export interface InlineCode {
  placeholder: Placeholder;
  /** Both ends of a pair share it. */
  id: string;
  dataRef: string;
  /** For markup that has its other end in the pattern. */
  pair: { nests: boolean; dataRefEnd: string | undefined } | undefined;
}

/** How a version of XLIFF writes what is inside a `<source>` or a `<target>`. */
export interface InlineSyntax {
  text(text: string): string;
  code(code: InlineCode): string;
}

/** A unit's patterns as XML, with the MF2 text that their codes refer to. */
export interface CodedUnit {
  /** The id of each text. */
  data: ReadonlyMap<string, string>;
  source: string;
  target: string | undefined;
}

/** The two ends of some markup, by their indexes in a pattern. */
interface Pair {
  open: number;
  close: number;
  /** No other code begins or ends alone between them, so that they can be one `<pc>`. */
  nests: boolean;
}

/** Deeper markup is written flat, so that no XML reader's depth limit is met. */
const MAX_NESTING = 16;

/** Gives a function that writes the two sides of a unit. */
export function unitCoder(syntax: InlineSyntax) {
  // A source goes out to every locale.
  const codedSources = new WeakMap<Pattern, ReturnType<typeof codeSource>>();

  return (source: Pattern, target: Pattern | undefined): CodedUnit => {
    const coded = kept(codedSources, source, () => codeSource(source, syntax));
    const [text = ''] = target ?? [];
    if (typeof text === 'string' && (target?.length ?? 0) < 2)
      return { data: coded.data, source: coded.xml, target: target && syntax.text(text) };

    // A code of the target must have the id of the same code in the source, and any other a new one.
    const data = new Map(coded.data);
    const used = new Map<string, number>();
    let { count } = coded;
    const xml = printCoded(target ?? [], data, syntax, (refs) => {
      const index = used.get(refs) ?? 0;
      used.set(refs, index + 1);
      return coded.ids.get(refs)?.[index] ?? String(++count);
    });
    return {
      data: data.size > coded.data.size ? data : coded.data,
      source: coded.xml,
      target: xml,
    };
  };
}

function codeSource(source: Pattern, syntax: InlineSyntax) {
  const data = new Map<string, string>();
  // By the data that each code refers to.
  const ids = new Map<string, string[]>();
  let count = 0;
  const xml = printCoded(source, data, syntax, (refs) => {
    kept(ids, refs, (): string[] => []).push(String(++count));
    return String(count);
  });
  return { data, ids, count, xml };
}

function printCoded(
  pattern: Pattern,
  data: Map<string, string>,
  syntax: InlineSyntax,
  idOf: (refs: string) => string,
): string {
  const pairs = pairMarkup(pattern);
  const refs = pattern.map((part) =>
    typeof part === 'string' ? '' : kept(data, printPlaceholder(part), () => `d${data.size + 1}`),
  );
  const pairIds = new Map<Pair, string>();

  function printPart(placeholder: Pattern[number], index: number): string {
    if (typeof placeholder === 'string') return syntax.text(placeholder);
    const dataRef = refs[index] ?? '';
    const pair = pairs.get(index);
    if (!pair) return syntax.code({ placeholder, id: idOf(dataRef), dataRef, pair });
    const dataRefEnd = refs[pair.close];
    const id = kept(pairIds, pair, () => idOf(`${dataRef} ${dataRefEnd}`));
    return syntax.code({ placeholder, id, dataRef, pair: { nests: pair.nests, dataRefEnd } });
  }
  return pattern.map(printPart).join('');
}

/** Pairs each closing markup with the last open one of its name. Both indexes lead to the pair. */
function pairMarkup(pattern: Pattern): Map<number, Pair> {
  const pairs = new Map<number, Pair>();
  const unclosed = new Map<string, number[]>();
  const mayNest: number[] = [];
  for (const [index, part] of pattern.entries()) {
    if (typeof part === 'string' || part.type !== 'markup' || part.kind === 'standalone') continue;
    const sameName = unclosed.get(part.name) ?? [];
    unclosed.set(part.name, sameName);
    if (part.kind === 'open') {
      sameName.push(index);
      mayNest.push(index);
      continue;
    }
    const open = sameName.pop();
    if (open !== undefined) {
      const nests = mayNest.at(-1) === open && mayNest.length <= MAX_NESTING;
      const pair = { open, close: index, nests };
      pairs.set(open, pair).set(index, pair);
    }
    // Whatever opened since then is crossed by this end.
    while ((mayNest.at(-1) ?? -1) >= (open ?? 0)) mayNest.pop();
  }
  return pairs;
}
