/** zope.i18n goes on with a long text in further quoted lines. */
const QUOTED = /^Default: (".*"(?:\n".*")*)$/m;
/** As Volto wrote it before it took up Plone's form. */
const BARE = /^defaultMessage: (.+)$/m;

/** Plone and Volto use the msgid as a key, and keep the source text in a comment. */
export function defaultTextIn(notes: readonly string[]): string | undefined {
  for (const note of notes) {
    const lines = QUOTED.exec(note)?.[1]?.split('\n');
    const text = lines ? lines.map(unquoted).join('') : BARE.exec(note)?.[1];
    if (text) return text;
  }
  return undefined;
}

const unquoted = (line: string) =>
  line.slice(1, -1).replace(/\\(["\\n])/g, (_, sign: string) => (sign === 'n' ? '\n' : sign));
