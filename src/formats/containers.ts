import type { Adapter } from './adapter.js';
import type { ContainerName } from './types.js';

interface Container {
  name: ContainerName;
  extensions: readonly string[];
  /** An adapter and its library load only when such a file turns up. */
  load(): Promise<Adapter>;
}

const CONTAINERS: readonly Container[] = [
  { name: 'json', extensions: ['.json'], load: async () => (await import('./json/json.js')).json },
  {
    name: 'json',
    extensions: ['.jsonc'],
    load: async () => (await import('./json/json.js')).jsonc,
  },
  {
    name: 'xliff',
    extensions: ['.xlf', '.xliff'],
    load: async () => (await import('./xliff/xliff.js')).xliff,
  },
];

/** Every extension of a catalog, in lower case and with its dot. */
export const EXTENSIONS = CONTAINERS.flatMap(({ extensions }) => extensions);

export function findContainer(fileName: string): Container | undefined {
  const extension = fileName.slice(fileName.lastIndexOf('.')).toLowerCase();
  return CONTAINERS.find(({ extensions }) => extensions.includes(extension));
}
