import { po } from 'gettext-parser';
import { getAvailLangs, getFormula, getNPlurals } from 'plural-forms';
import type { Blueprint } from '../types.js';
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

export function pluralCount(headers: Headers): number | undefined {
  const count = /nplurals\s*=\s*([1-9]\d?)\b/.exec(headers['Plural-Forms'] ?? '')?.[1];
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

/** Some runtimes run a rule as code, so one from outside may hold only arithmetic. */
const PLURAL_RULE = /^nplurals *= *\d+ *; *plural *=[ n\d!=<>%&|?:()*/+-]+;? *$/;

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
  if (PLURAL_RULE.test(pluralRule)) headers['Plural-Forms'] = pluralRule;
  // The package's own `hasLang` says yes to some tags that it has no data for.
  const known = [language, language?.split('_')[0]].find(
    (tag) => tag && getAvailLangs().includes(tag),
  );
  if (known)
    headers['Plural-Forms'] ??= `nplurals=${getNPlurals(known)}; plural=${getFormula(known)};`;
  return po.compile({ headers, translations: {} }).toString();
}

export function blank({ from, locale, pluralRule }: Blueprint): string {
  const units = from.container === 'po' && from.encoding ? scanUnits(from.text, from.encoding) : [];
  return printHeader(headersOf(from.text, units.find(isHeader)), locale, pluralRule);
}
