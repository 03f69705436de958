import { defaultConfig } from '../config/defaults.ts';
import { link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { manualNameFrom, stemOf } from '../sources/format.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Root } from '../tree/nodes.ts';

export type LoneSource = Pick<Source, 'format' | 'path' | 'folders'> & Partial<Source>;

/** Links one tree by itself. A file that was read without looking for its configuration gets the defaults. */
export function linkAlone(given: LoneSource, tree: Root, diagnostics: Diagnostics): Manual {
  const origin = { kind: 'path', description: given.path } as const;
  const source = { name: manualNameFrom(stemOf(given.path)), config: defaultConfig(), origin, ...given };
  return link([{ source, tree }], diagnostics)[0] as Manual;
}
