/**
 * One small project in each container. The German text has CRLF, and an emoji, an escape and
 * (where the container has them) a folded line before each place that matters.
 */
const crlf = (text) => text.replaceAll('\n', '\r\n');

const xliff = (locale, units) =>
  crlf(`<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file original="app" datatype="plaintext" source-language="en" target-language="${locale}">
    <body>
${units.map(([id, source, target]) => `      <trans-unit id="${id}">\n        <source>${source}</source>\n        <target>${target}</target>\n      </trans-unit>`).join('\n')}
    </body>
  </file>
</xliff>
`);

const po = (locale, body) =>
  crlf(`msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\\n"
"Language: ${locale}\\n"

${body}`);

const [HELLO, BYE] = ['Hello {$name}', 'Bye {$guest}'];
const json = {
  en: crlf(`{\n  "hello": "${HELLO}",\n  "bye": "${BYE}"\n}\n`),
  de: crlf(
    '{\n  "hello": "😀 \\"Gr\\u00fc\\u00df\\" dich {name}",\n  "bye": "😀 \\ud83d\\ude00 Tschüss {$guest}"\n}\n',
  ),
};

export const PROJECTS = [
  { container: 'JSON', name: (locale) => `locales/${locale}.json`, ...json },
  { container: 'ARB', name: (locale) => `l10n/app_${locale}.arb`, ...json },
  {
    container: 'YAML',
    name: (locale) => `locales/${locale}.yaml`,
    en: crlf(`hello: ${HELLO}\nbye: ${BYE}\n`),
    de: crlf(
      'hello: "😀 \\"Gr\\u00fc\\u00df\\"\n  😀 \\x64ich {name}"\nbye: >-\n  😀 Tschüss\n  😀 {$guest}\n',
    ),
  },
  {
    container: '.properties',
    name: (locale) => `locales/app_${locale}.properties`,
    en: crlf(`hello=${HELLO}\nbye=${BYE}\n`),
    de: crlf(
      'hello=😀 "Gr\\u00fc\\u00df" \\\n    😀 \\u0064ich {name}\nbye=😀 Tsch\\u00fcss \\\n    😀 {$guest}\n',
    ),
  },
  {
    container: 'PO',
    name: (locale) => `locales/${locale}.po`,
    en: po('en', `msgid "hello"\nmsgstr "${HELLO}"\n\nmsgid "bye"\nmsgstr "${BYE}"\n`),
    de: po(
      'de',
      'msgid "hello"\nmsgstr ""\n"😀 \\"Grü"\n"ß\\" 😀 dich {name}"\n\nmsgid "bye"\nmsgstr ""\n"😀 Tschüss "\n"\\"😀\\" {$guest}"\n',
    ),
  },
  {
    container: 'XLIFF',
    name: (locale) => `locales/app.${locale}.xlf`,
    en: xliff('en', [
      ['hello', HELLO, HELLO],
      ['bye', BYE, BYE],
    ]),
    de: xliff('de', [
      ['hello', HELLO, '😀 &quot;Gr&#252;ß&quot;\n😀 &#x64;ich {name}'],
      ['bye', BYE, '😀 <![CDATA[Tschüss]]>\n😀 &amp; {$guest}'],
    ]),
  },
].map(({ container, name, en, de }) => ({
  container,
  source: name('en'),
  translation: name('de'),
  files: { [name('en')]: en, [name('de')]: de },
}));
