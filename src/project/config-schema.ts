import { type Schema, Validator } from '@cfworker/json-schema';
import schema from '../../config.schema.json' with { type: 'json' };
import { didYouMean } from '../util/nearest.js';

/** The first thing that the published schema has against a config, as a sentence. */
export function findFault(config: unknown): string | undefined {
  const { errors } = new Validator(schema as Schema, '7').validate(config);
  // The errors run from the whole config inward. An unknown field ends in one more, `false`.
  const at = errors.findIndex(
    ({ instanceLocation }, index) =>
      !errors[index + 1]?.instanceLocation.startsWith(instanceLocation),
  );
  const isUnknownField = errors[at]?.keyword === 'false';
  const error = errors[isUnknownField ? at - 1 : at];
  if (!error) return undefined;

  const path = steps(error.instanceLocation);
  const place =
    path.length > 0 ? `\`${path.join('.').replaceAll(/\.(\d+)\b/g, '[$1]')}\`` : 'the config';
  const rulePath = steps(error.keywordLocation);
  if (isUnknownField) {
    const field = steps(errors[at]?.instanceLocation ?? '').at(-1) ?? '';
    const known = Object.keys(follow(schema, [...rulePath.slice(0, -1), 'properties']) ?? {});
    return `${place} has no field \`${field}\`.${didYouMean(field, known) || ` Its fields are ${known.join(', ')}.`}`;
  }
  const allowed = [follow(schema, rulePath)].flat().map(String);
  const given = JSON.stringify(follow(config, path)).replace(/^"(.*)"$/, '$1');
  if (error.keyword === 'enum')
    return `${place} must be one of ${allowed.join(', ')}, not \`${given}\`.${didYouMean(given, allowed)}`;
  if (error.keyword === 'type') return `${place} must be of type ${allowed.join(' or ')}.`;
  if (error.keyword === 'required') return `${place} needs the field \`${allowed.join('`, `')}\`.`;
  return `${place} cannot be \`${given}\`. ${error.keyword === 'not' ? 'Leave it out instead.' : error.error}`;
}

/** The steps of a JSON Pointer such as `#/rules/a~1b`. */
function steps(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~'));
}

function follow(json: unknown, path: readonly string[]): unknown {
  return path.reduce((node, step) => {
    const child: unknown =
      typeof node === 'object' && node !== null ? Reflect.get(node, step) : undefined;
    return step === '$ref' && typeof child === 'string' ? follow(schema, steps(child)) : child;
  }, json);
}
