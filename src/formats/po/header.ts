import { po } from 'gettext-parser';
import { insertion, type Splice } from '../splice.js';
import type { Blueprint } from '../types.js';
import { faultOfRule } from './check.js';
import { DEFAULT_RULE, pluralRuleOf } from './plural-rules.js';
import { scanUnits, type Unit } from './scan.js';

export type Headers = Readonly<Record<string, string>>;

export const isHeader = ({ id, context }: Unit) => id.value === '' && !context;

export function headersOf(text: string, header: Unit | undefined): Headers {
  return (header && po.parse(text.slice(header.id.keywordStart, header.end)).headers) ?? {};
}

/** The charset in the header, which is the first entry and runs to the first blank line. */
export function declaredCharset(head: string): string | undefined {
  const header = /^msgid[ \t]*""\s*msgstr((?:\s*".*")+)/m.exec(head)?.[1];
  return header?.replace(/"\s*"/g, '').match(/charset=\s*([\w.:-]+)/i)?.[1];
}

export function pluralCount(rule = ''): number | undefined {
  const count = /nplurals\s*=\s*([1-9]\d?)\b/.exec(rule)?.[1];
  return count === undefined ? undefined : Number(count);
}

/** Headers that speak of one translation, and would be untrue of another. */
const OF_ONE_LANGUAGE =
  /^(?:Last-Translator|Language|PO-Revision-Date|Plural-Forms|X-.*(?<!Source-)(?:Language|Country))/i;

/** `msgfmt --check` warns where one of these is missing. */
const EXPECTED_HEADERS = {
  'Project-Id-Version': '',
  'PO-Revision-Date': '',
  'Last-Translator': '',
  'Language-Team': '',
};

/** Some runtimes run a rule as code, so one from outside may hold nothing but its two parts. */
const isSound = (rule = '') =>
  /^nplurals=\d+ *; *plural=[^;]+;? *$/.test(rule) && !faultOfRule(rule);

export function printHeader(
  inherited: Headers,
  locale: string | undefined,
  pluralRule = '',
): string {
  const language = locale?.replaceAll('-', '_');
  const isSame = language !== undefined && inherited['Language']?.replaceAll('-', '_') === language;
  const kept = Object.entries(inherited).filter(([name]) => isSame || !OF_ONE_LANGUAGE.test(name));
  const headers: Record<string, string> = {
    ...EXPECTED_HEADERS,
    ...Object.fromEntries(kept),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
  };
  if (language) headers['Language'] ??= language;
  const rule = [pluralRule, headers['Plural-Forms']].find(isSound) ?? pluralRuleOf(locale);
  if (rule) headers['Plural-Forms'] = rule;
  else delete headers['Plural-Forms'];
  return po.compile({ headers, translations: {} }).toString();
}

/** The rule that a file goes by once it has plural forms. */
export const ruleFor = (headers: Headers, locale: string | undefined) =>
  headers['Plural-Forms'] ?? pluralRuleOf(headers['Language'] || locale) ?? DEFAULT_RULE;

/** Adds a line to a header. */
export function withRule({ forms: [field], end }: Unit, rule: string): Splice {
  const gap = field?.value === '' || field?.value.endsWith('\n') ? '' : '\\n';
  return insertion(end, `\n"${gap}Plural-Forms: ${rule}\\n"`);
}

export function blank({ from, locale, pluralRule }: Blueprint): string {
  const units = from.container === 'po' && from.encoding ? scanUnits(from.text, from.encoding) : [];
  return printHeader(headersOf(from.text, units.find(isHeader)), locale, pluralRule);
}
