import { readdirSync, readFileSync } from 'node:fs';

/** The notices of the packages among a bundle's input files. `holder` starts the first sentence. */
export function licences(holder, inputs) {
  const folders = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const notices = [...folders].map((folder) => {
    const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : `${license}, by ${author?.name ?? author}\n`}`;
  });
  return [`${holder} holds copies of these packages.\n`, ...new Set(notices)].join(
    `\n${'-'.repeat(80)}\n`,
  );
}
