import { nearest } from '../../util/nearest.js';
import type {
  DeclarationNode,
  ExpressionNode,
  KeyNode,
  MessageNode,
  SelectMessageNode,
  Span,
  VariableNode,
  VariantNode,
} from '../tree.js';
import { readQuotedPattern } from './pattern.js';
import { DOUBLE_BRACED, readPlaceholder, singleBraceAdvice } from './placeholder.js';
import { Abandoned, type Scanner } from './scanner.js';

const KEYWORDS = ['.input', '.local', '.match'];
const STRAY_BRACE =
  'This `}` closes nothing. Delete it, or write `\\}` inside the pattern to print it.';

/** Reads a message that starts with a keyword or `{{`. After a fault it keeps what it has read. */
export function readComplexMessage(scanner: Scanner): MessageNode {
  const end = scanner.source.length;
  const declarations: DeclarationNode[] = [];
  const unread = { parts: [], start: end, end };
  let message: MessageNode = { type: 'message', declarations, pattern: unread, start: 0, end };
  try {
    readDeclarations(scanner, declarations);
    const start = scanner.position;
    if (scanner.take('.match')) {
      const keyword = scanner.from(start);
      message = {
        type: 'select',
        declarations,
        keyword,
        selectors: [],
        variants: [],
        start: 0,
        end,
      };
      readMatcher(scanner, message);
    } else {
      if (!scanner.sees('{{')) abandonBody(scanner, declarations.length > 0);
      message.pattern = readQuotedPattern(scanner);
      scanner.skipSpace();
      if (!scanner.done && scanner.errors.length === 0) reportTrailingText(scanner, start);
    }
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
  }
  return message;
}

function readDeclarations(scanner: Scanner, declarations: DeclarationNode[]): void {
  for (;;) {
    scanner.skipSpace();
    const start = scanner.position;
    // `.locale` and `.matches` are text that starts with a dot, not keywords that lack a space.
    if (scanner.peek(/^\.(?:input|local|match)\w/)) {
      abandonBody(scanner, declarations.length > 0);
    }
    if (scanner.take('.input')) declarations.push(readInput(scanner, start));
    else if (scanner.take('.local')) declarations.push(readLocal(scanner, start));
    else return;
  }
}

function readInput(scanner: Scanner, start: number): DeclarationNode {
  const value = readDeclaredValue(scanner, '.input {$count :number}');
  if (value.arg?.type !== 'variable') {
    const name = value.arg?.value ?? 'name';
    scanner.abandon(
      `\`.input\` declares a variable, which starts with \`$\`. Write \`$${name}\`.`,
      value.arg ?? value,
    );
  }
  return { type: 'input', variable: value.arg, value, start, end: scanner.position };
}

function readLocal(scanner: Scanner, start: number): DeclarationNode {
  const variable = readVariable(scanner, '.local');
  scanner.skipSpace();
  const example = `.local $${variable.name} = {$count :number}`;
  if (!scanner.take('='))
    scanner.abandon(`Expected \`=\`, but found ${scanner.found()}. Write it as \`${example}\`.`);
  const value = readDeclaredValue(scanner, example);
  return { type: 'local', variable, value, start, end: scanner.position };
}

function readDeclaredValue(scanner: Scanner, example: string): ExpressionNode {
  scanner.skipSpace();
  if (scanner.next !== '{' || scanner.sees('{{')) {
    scanner.abandon(`A declaration needs a value in single braces, as in \`${example}\`.`);
  }
  const value = readPlaceholder(scanner);
  if (!value) throw new Abandoned();
  if (value.type === 'markup')
    scanner.abandon('Markup cannot be declared. Move it into the pattern.', value);
  return value;
}

function readVariable(scanner: Scanner, after: string): VariableNode {
  const spaced = scanner.skipSpace();
  const start = scanner.position;
  if (scanner.next === '$') {
    if (!spaced) scanner.report(`Put a space after \`${after}\`.`);
    return scanner.variable();
  }
  if (scanner.seesName()) {
    const name = scanner.word();
    scanner.abandon(`A variable starts with \`$\`. Write \`$${name}\`.`, scanner.from(start));
  }
  const example =
    after === '.match' ? ' Declare it first: `.input {$count :number} .match $count`.' : '';
  scanner.abandon(
    `Expected a variable after \`${after}\`, but found ${scanner.found()}.${example}`,
  );
}

function readMatcher(scanner: Scanner, { selectors, variants, keyword }: SelectMessageNode): void {
  let spaced: boolean;
  let previous = '.match';
  for (;;) {
    const selector = readVariable(scanner, previous);
    selectors.push(selector);
    spaced = scanner.skipSpace();
    if (scanner.next !== '$') break;
    scanner.position = selector.end;
    previous = `$${selector.name}`;
  }
  if (scanner.done) {
    scanner.abandon(
      'This `.match` has no variants. Add at least the fallback, `* {{…}}`.',
      keyword,
    );
  }
  if (!spaced && (scanner.next === '*' || scanner.seesLiteral())) {
    scanner.report('Put a space between the selector and the first key.');
  }
  while (!scanner.done) {
    const knownErrors = scanner.errors.length;
    variants.push(readVariant(scanner));
    scanner.skipSpace();
    // What follows a broken pattern may be its own remains: go on only at something like a key.
    if (scanner.errors.length > knownErrors && !scanner.peek(/^[^{}]{1,80}\{\{/)) return;
  }
}

function readVariant(scanner: Scanner): VariantNode {
  const start = scanner.position;
  const keys: KeyNode[] = [];
  let spaced = true;
  while (scanner.next === '*' || scanner.seesLiteral()) {
    if (!spaced) scanner.report('Put a space between two keys.');
    const keyStart = scanner.position;
    keys.push(
      scanner.take('*') ? { type: '*', start: keyStart, end: keyStart + 1 } : scanner.literal(),
    );
    spaced = scanner.skipSpace();
  }
  if (keys.length === 0 || !scanner.sees('{{')) abandonVariant(scanner, keys);
  const value = readQuotedPattern(scanner);
  return { keys, value, start, end: scanner.position };
}

function abandonVariant(scanner: Scanner, keys: KeyNode[]): never {
  const [first] = keys;
  if (scanner.next === '=')
    scanner.abandon('An exact key has no `=` in MF2. Write the number alone, as in `0 {{…}}`.');
  if (scanner.next === '}') scanner.abandon(STRAY_BRACE);
  if (scanner.peek(/^[,;:]\s*[^\s{}]*\s*(?:\{\{|$)|^,\s*[$*\w]+\s+[$*\w]/))
    scanner.abandon(
      `Only spaces go between selectors, keys and variants. Delete this ${scanner.found()}.`,
    );
  if (!first) {
    scanner.abandon(
      scanner.sees('{{')
        ? 'This pattern has no key. Put one before it, or `*` for the fallback.'
        : `Expected the key of a variant, but found ${scanner.found()}. A variant reads \`one {{…}}\`.`,
    );
  }
  const advice = `The text of a variant goes in double braces: \`${scanner.text(first)} {{…}}\`.`;
  if (scanner.next === '{') scanner.abandon(advice);
  const followsFallback = /\*\s*\{\{/.test(scanner.source.slice(0, first.start));
  scanner.abandon(
    followsFallback
      ? 'Nothing but variants may follow a `.match`. Move this text into each of them.'
      : advice,
    { start: first.start, end: keys.at(-1)?.end ?? first.end },
  );
}

function abandonBody(scanner: Scanner, declared: boolean): never {
  const start = scanner.position;
  if (scanner.next === '.') {
    const word = scanner.word();
    const keyword = scanner.peek(/^\s*[{$]/) && nearest(word, KEYWORDS);
    if (keyword)
      scanner.abandon(
        `\`${word}\` is not a keyword. Did you mean \`${keyword}\`?`,
        scanner.from(start),
      );
    if (!declared) {
      scanner.abandon(
        'Text cannot start with a dot, which marks a keyword. Wrap the whole message in `{{` and `}}`.',
        { start, end: start + 1 },
      );
    }
    scanner.position = start;
  }
  if (scanner.done)
    scanner.abandon('The declarations have no text after them. Add it in double braces: `{{…}}`.');
  if (scanner.next === '}') scanner.abandon(STRAY_BRACE);
  if (scanner.peek(/^(?:input|local|match)\s*[{$]/)) {
    const word = scanner.word();
    scanner.abandon(`A keyword starts with a dot. Write \`.${word}\`.`, scanner.from(start));
  }
  scanner.abandon(
    'After a declaration the text goes in double braces. Wrap it in `{{` and `}}`.',
    restOf(scanner),
  );
}

function reportTrailingText(scanner: Scanner, patternStart: number): void {
  if (scanner.next === '}') return scanner.report(STRAY_BRACE);
  const [written, name] = (patternStart === 0 && DOUBLE_BRACED.exec(scanner.source)) || [];
  if (written && name) scanner.report(singleBraceAdvice(name), { start: 0, end: written.length });
  else
    scanner.report(
      'Nothing may follow the closing `}}`. Move this text inside it.',
      restOf(scanner),
    );
}

function restOf(scanner: Scanner): Span {
  const { start, end } = scanner.here();
  return { start, end: Math.max(end, scanner.source.trimEnd().length) };
}
