/** Those of Android and Chromium, of Lighthouse, and of Windows. The region `XK` is Kosovo. */
const PSEUDO_LOCALE = /-X[ABCL](?:-|$)|^qps(?:-|$)/;

/** A locale whose texts a program makes, to test an app's layout. */
export const isPseudoLocale = (locale: string) => PSEUDO_LOCALE.test(locale);
