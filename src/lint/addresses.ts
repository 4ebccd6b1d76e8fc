/** ASCII only, so that it ends where Chinese text or its stop follows without a space. */
const ADDRESS =
  /(?:https?:\/\/|(?<![\w./])www\.)[\w-]+(?:\.[\w-]+)+(?:[/?#:][\w\-.~:/?#@!$&*+,;=%]*)?/gi;
/** Also the start of one whose host is in another script. */
const ANY_ADDRESS = new RegExp(
  String.raw`${ADDRESS.source}|(?:https?://|(?<![\w./])www\.)[\p{L}\d]`,
  'giu',
);
const STOPS = '.,;:!?*';
/** Unrelated addresses share these. */
const COMMON_PART = /^(?:.{0,2}|com|org|net|html|php)$/;

export function addressesIn(text: string): string[] {
  return [...new Set(text.match(ADDRESS)?.map(withoutStops))];
}

/** The addresses of a translation that its source does not have. */
export function ownAddressesIn(text: string, ofSource: readonly string[]): string[] {
  const known = new Set(ofSource.map(withoutScheme));
  const all = text.match(ANY_ADDRESS)?.map(withoutStops) ?? [];
  return all.filter((address) => !known.has(withoutScheme(address)));
}

export function withoutScheme(address: string): string {
  return address.replace(/^(?:https?:\/\/)?(?:www\.)?|\/$/gi, '');
}

/**
 * Takes each of a translation's own addresses for the local one in place of the absent one that
 * it is most like. Gives the absent ones that are left, and how many own ones could stand for any.
 */
export function pairAddresses(absent: readonly string[], own: readonly string[]) {
  const left = new Map(absent.map((address) => [address, partsOf(address)]));
  let unpaired = 0;
  for (const parts of own.map(partsOf)) {
    const [best, next] = [...left]
      .map(([address, others]) => ({
        address,
        shared: parts.filter((part) => others.includes(part)).length,
      }))
      .sort((a, b) => b.shared - a.shared);
    if (best && best.shared > (next?.shared ?? 0)) left.delete(best.address);
    else unpaired++;
  }
  return { left: [...left.keys()], unpaired };
}

function partsOf(address: string): string[] {
  const parts = withoutScheme(address).toLowerCase().split(/\W+/);
  return parts.filter((part) => !COMMON_PART.test(part));
}

function withoutStops(address: string): string {
  let end = address.length;
  while (STOPS.includes(address.charAt(end - 1))) end--;
  return address.slice(0, end);
}
