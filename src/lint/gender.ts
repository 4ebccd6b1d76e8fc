const GENDER =
  /^(?:male|female|masculine|feminine|neuter|neutral|masc|fem|[mf]|m[ae]n|wom[ae]n|he|she|they|non-?binary|common|other|unknown)$/i;

/** Languages differ in the genders that they tell apart, so a translation picks its own. */
export function isGenderKey(key: string): boolean {
  return GENDER.test(key);
}
