import { indentBefore } from '../lines.js';
import type { Blueprint } from '../types.js';
import { printAttributes } from '../xml/escape.js';
import { EMPTY_GROUP, XLIFF_2_NAMESPACE, type XliffDocument } from './document.js';
import { isXliffEntry } from './entries.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** A file without units: like the one that the messages come from if that is XLIFF, else 2.0. */
export function blank({ from, messages, locale, sourceLocale }: Blueprint): string {
  const model = from.entries.find(isXliffEntry)?.document;
  const source = (from.declaredSourceLocale ?? sourceLocale ?? locale ?? 'en').replaceAll('_', '-');
  const own = locale?.replaceAll('_', '-') ?? source;
  // The source language needs targets only where its sources are something else, such as keys.
  const hasTargets =
    own !== source || messages.some(({ like }) => (like.source ?? like.value) !== like.value);
  const lines = skeleton(model, source, hasTargets ? own : undefined, messages.length === 0);
  return `${[XML_DECLARATION, ...lines].join('\n')}\n`;
}

function skeleton(
  model: XliffDocument | undefined,
  source: string,
  target: string | undefined,
  staysEmpty: boolean,
): string[] {
  const first = model?.files[0]?.element;
  const step = (model && first && indentBefore(model.text, first.start)) ?? '  ';
  const files = model?.files.map(({ element }) => element.attributes) ?? [{ id: 'messages' }];
  const xmlns = model?.root.namespace || undefined;
  const version = model?.root.attributes.version;

  if (model?.generation === 1) {
    const languages = { 'source-language': source, 'target-language': target };
    return [
      `<xliff${printAttributes({ version, xmlns })}>`,
      ...files.flatMap(({ datatype, original }) => [
        `${step}<file${printAttributes({ ...languages, datatype, original })}>`,
        `${step}${step}<body>`,
        `${step}${step}</body>`,
        `${step}</file>`,
      ]),
      '</xliff>',
    ];
  }
  const root = {
    xmlns: xmlns ?? XLIFF_2_NAMESPACE,
    version: version ?? '2.0',
    srcLang: source,
    trgLang: target,
  };
  return [
    `<xliff${printAttributes(root)}>`,
    ...files.flatMap(({ id, original }) => [
      `${step}<file${printAttributes({ id, original })}>`,
      ...(staysEmpty ? [step + step + EMPTY_GROUP] : []),
      `${step}</file>`,
    ]),
    '</xliff>',
  ];
}
