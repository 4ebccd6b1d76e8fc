/** The part that we use of a package that comes without types. */
declare module 'gettext-parser' {
  export interface Translation {
    msgctxt?: string | undefined;
    msgid: string;
    msgid_plural?: string | undefined;
    msgstr: readonly string[];
    comments?: { extracted: string; flag: string };
  }

  interface Table {
    charset?: string;
    headers?: Record<string, string>;
    /** By context, then by msgid. */
    translations: Record<string, Record<string, Translation>>;
  }

  export const po: {
    parse(text: string): Table;
    compile(table: Table, options?: { foldLength: number }): Buffer;
  };
}
