const SLAVIC_FEW = 'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)';

/**
 * Each rule with its number of forms and its languages. A language has the rule that GNU `msginit`
 * gives it, else CLDR's on whole numbers, unless gettext's users keep another number of forms.
 * docs/containers.md lists where the result differs from CLDR.
 */
const RULES: readonly [forms: number, formula: string, languages: string][] = [
  [
    1,
    '0',
    'ay bm bo cgg dz fa hnj id ig ii ja jbo ka kde kea km ko ky lkt lo ms my nqo osa sah ses sg su th to tpi tt ug vi wo yue zh',
  ],
  [
    2,
    'n != 1',
    `af an asa ast az bal bem bez bg brx ca ce chr ckb da de dv ee el en eo es et eu fi fo fur fy
    gl gsw ha haw he hne hu ia ie io it jgo jmc kaj kcg kk kkj kl ks ksb ku lb lg lij lld mai mas mgo
    ml mn mni mr nah nap nb nd ne nl nn nnh no nr ny nyn om or os pap pms ps pt rm rof rw rwk saq sat
    sc scn sco sd sdh se seh sn so son sq ss ssy st sv sw syr ta te teo tig tk tn tr ts ur uz ve vec vo
    vun wae xh xog yi yo`,
  ],
  [
    2,
    'n > 1',
    `ach ak am arn as bho bn br csw doi ff fil fr gu gun guw hi hy kab kn kok ln mfe mg mi nso oc
    pa pcm pt-BR si tg ti wa zu`,
  ],
  [2, 'n != 0', 'jv'],
  [2, 'n%10 != 1 || n%100 == 11', 'is mk'],
  [2, 'n%10 == 4 || n%10 == 6 || n%10 == 9', 'ceb'],
  [2, 'n >= 2 && (n < 11 || n > 99)', 'tzm'],
  [3, 'n==0 ? 0 : n==1 ? 1 : 2', 'blo cv ksh lag mnk'],
  [3, 'n==1 ? 0 : n==2 ? 1 : 2', 'iu naq sma smi smj smn sms'],
  [3, 'n<=1 ? 0 : n<=10 ? 1 : 2', 'shi'],
  [3, 'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2', 'cs sk'],
  [3, `n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2`, 'csb pl'],
  [3, `n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2`, 'be bs hr ru sr uk'],
  [3, 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2', 'lt'],
  [3, 'n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2', 'lv'],
  [3, 'n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2', 'prg'],
  [3, 'n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2', 'ro'],
  [4, 'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3', 'dsb hsb sl'],
  [4, 'n==1 ? 0 : n==2 ? 1 : n != 8 && n != 11 ? 2 : 3', 'cy'],
  [4, 'n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3', 'gd'],
  [4, 'n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3', 'gv'],
  [4, 'n==1 ? 0 : n==2 ? 1 : n==3 ? 2 : 3', 'kw'],
  [4, 'n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3', 'mt'],
  [4, 'n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n%10>=2 && (n%100<10 || n%100>=20) ? 2 : 3', 'sgs'],
  [5, 'n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4', 'ga'],
  [6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5', 'ar ars'],
];

/** The `Plural-Forms` of each language that has a known one. */
export const PLURAL_RULES: ReadonlyMap<string, string> = new Map(
  RULES.flatMap(([forms, formula, languages]) => {
    const rule = `nplurals=${forms}; plural=${forms === 1 ? formula : `(${formula})`};`;
    return languages.split(/\s+/).map((language) => [language, rule] as const);
  }),
);

/** What gettext assumes of a file that states no rule. */
export const DEFAULT_RULE = 'nplurals=2; plural=(n != 1);';

/** Takes a tag or a POSIX name, such as `pt_BR` or `sr@latin`, and old codes such as `iw`. */
export function pluralRuleOf(locale: string | undefined): string | undefined {
  try {
    const { language, region } = new Intl.Locale(
      locale?.replace(/[.@].*/, '').replaceAll('_', '-') ?? '',
    );
    return PLURAL_RULES.get(`${language}-${region}`) ?? PLURAL_RULES.get(language);
  } catch {
    return undefined;
  }
}
