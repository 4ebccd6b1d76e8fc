/** A number, or its digits as text where a double would lose some. */
export type Numeric = number | bigint | `${number}`;

const NUMBER_LITERAL = /^(-?(?:0|[1-9]\d*))(?:\.(\d+))?(?:[eE]([-+]?\d+))?$/;

/** Past this, the digits of a short literal such as `1e999999999` would fill the memory. */
const MAX_EXPONENT = 400;

export function isNumberLiteral(text: string): text is `${number}` {
  return NUMBER_LITERAL.test(text);
}

/** Nearly every count is one, and a double holds its digits with room to spare. */
export function isSmallInteger(value: Numeric): value is number {
  return typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 1e15;
}

export function toNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value !== 'string' || !isNumberLiteral(value)) return undefined;
  const double = Number(value);
  const exact = plainDigits(value);
  return exact !== plainDigits(double) && isNumberLiteral(exact) ? exact : double;
}

/** `value` × 10^`shift` + `addend`, worked out exactly and written with no exponent. */
export function plainDigits(value: Numeric, shift = 0, addend = 0): string {
  if (shift === 0 && isSmallInteger(value)) return String(value + addend);
  const [, whole, fraction = '', exponent = '0'] = NUMBER_LITERAL.exec(String(value)) ?? [];
  if (whole === undefined || Math.abs(Number(exponent)) > MAX_EXPONENT)
    return String(Number(value));

  const power = Number(exponent) + shift - fraction.length;
  const scale = Math.max(0, -power);
  const scaled =
    BigInt(whole + fraction) * 10n ** BigInt(power + scale) + BigInt(addend) * 10n ** BigInt(scale);
  const digits = String(scaled < 0n ? -scaled : scaled).padStart(scale + 1, '0');
  const point = digits.length - scale;
  const decimals = digits.slice(point).replace(/0+$/, '');
  return `${scaled < 0n ? '-' : ''}${digits.slice(0, point)}${decimals && `.${decimals}`}`;
}
