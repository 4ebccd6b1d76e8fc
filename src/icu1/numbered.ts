// An MF2 name cannot start with a digit, so `<0>` becomes `tag0`, and `{0}` becomes `$arg0`.

export const icu1TagName = (name: string) => name.replace(/^tag(?=\d+$)/, '');

export const icu1ArgumentName = (name: string) => name.replace(/^arg(?=\d+$)/, '');

export const isPositional = (name: string) => icu1ArgumentName(name) !== name;
