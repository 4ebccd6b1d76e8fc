import type { Adapter } from './adapter.js';
import type { ContainerName } from './types.js';

interface Container {
  name: ContainerName;
  extensions: readonly string[];
  /** It has the source text beside each translation: as the key, or as a message of its own. */
  sources?: 'keys' | 'messages';
  /** It can write a line break as one. */
  hasBlocks?: boolean;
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
  { name: 'arb', extensions: ['.arb'], load: async () => (await import('./json/arb.js')).arb },
  {
    name: 'yaml',
    extensions: ['.yaml', '.yml'],
    hasBlocks: true,
    load: async () => (await import('./yaml/yaml.js')).yaml,
  },
  {
    name: 'properties',
    extensions: ['.properties'],
    load: async () => (await import('./properties/properties.js')).properties,
  },
  {
    name: 'po',
    extensions: ['.po', '.pot'],
    sources: 'keys',
    load: async () => (await import('./po/po.js')).po,
  },
  {
    name: 'xliff',
    extensions: ['.xlf', '.xliff'],
    sources: 'messages',
    load: async () => (await import('./xliff/xliff.js')).xliff,
  },
];

/** Every extension of a catalog, in lower case and with its dot. */
export const EXTENSIONS = CONTAINERS.flatMap(({ extensions }) => extensions);

export const CONTAINER_NAMES = [...new Set(CONTAINERS.map(({ name }) => name))];

/** The extension that a new file gets. */
export function extensionOf(container: ContainerName): string {
  return CONTAINERS.find(({ name }) => name === container)?.extensions[0] ?? '';
}

export function findContainer(fileName: string): Container | undefined {
  const extension = fileName.slice(fileName.lastIndexOf('.')).toLowerCase();
  return CONTAINERS.find(({ extensions }) => extensions.includes(extension));
}
