import type { PlaceholderInfo } from '../formats/types.js';
import type { ConvertFinding } from '../icu1/findings.js';
import type { ParseContext } from '../icu1/reader.js';
import type { Config, Limits } from '../project/types.js';
import type { Caveat } from './caveats.js';

export interface Conversion {
  /** The converted message or, after an error, the message as it was. */
  text: string;
  findings: ConvertFinding[];
}

/** With what holds for its whole kind, for the summary of a run. */
export interface FullConversion extends Conversion {
  caveats?: readonly Caveat[] | undefined;
}

/** All that the conversion of one message depends on. */
export interface Context extends ParseContext {
  limits: Pick<Limits, 'messageDepth' | 'variants'>;
  styles: Config['styles'];
  /** Puts each declaration and variant on a line of its own. */
  multiline?: boolean | undefined;
  placeholders?: ReadonlyMap<string, PlaceholderInfo> | undefined;
  /** The same message in the source locale. New names avoid its names, so all locales agree. */
  original?: string | undefined;
}

export function hasFailed({ findings }: Conversion): boolean {
  return findings.some(({ severity }) => severity === 'error');
}
