import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** As much of a Custom Elements Manifest as the builder reads. */
interface Manifest {
  modules: {
    declarations?: {
      tagName?: string;
      description?: string;
      attributes?: { name: string; description?: string; type?: { text: string }; inheritedFrom?: object }[];
    }[];
  }[];
}

export interface Field {
  name: string;
  description: string;
  /** Whether every tag takes it. */
  shared: boolean;
  flag: boolean;
  /** Whether it takes a comma list of its values. */
  list: boolean;
  /** Empty for free text. */
  values: string[];
}

export interface TagFields {
  tag: string;
  description: string;
  fields: Field[];
}

/** The tags and their attributes, from the `custom-elements.json` that the build writes. */
export async function readManifest(folder: string): Promise<TagFields[]> {
  const { modules } = JSON.parse(await readFile(join(folder, 'custom-elements.json'), 'utf8')) as Manifest;
  return modules
    .flatMap((module) => module.declarations ?? [])
    .flatMap(({ tagName: tag, description = '', attributes = [] }) => {
      const fields = attributes.map(({ name, description = '', type, inheritedFrom }) => ({
        name,
        description,
        shared: inheritedFrom !== undefined,
        flag: type?.text === 'boolean',
        list: !!type?.text.includes('${string},'),
        values: type?.text.match(/(?<=['"])[\w-]+(?=['"])/g) ?? [],
      }));
      return tag ? [{ tag, description, fields }] : [];
    });
}
