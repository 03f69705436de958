import { stemOf } from '../sources/format.ts';
import { manualNameFrom, manualSchema } from '../sources/project.ts';
import type { Source } from '../sources/source.ts';

/** What linking needs to know of a file that was read without looking for its configuration. */
export function unconfiguredSource({ format, path, folders }: Pick<Source, 'format' | 'path' | 'folders'>): Source {
  const origin = { kind: 'path', description: path } as const;
  return { name: manualNameFrom(stemOf(path)), format, path, folders, config: manualSchema.parse({}), origin };
}
