import { setFlagsFromString } from 'node:v8';
import { WRITERS } from '../pipeline/write.ts';
import { READERS } from '../readers/index.ts';
import { formatByName } from '../sources/format.ts';
import type { ConvertFlags } from './convert.ts';

/** V8 complains of a flag that it does not know, and later versions are free to drop any. */
const NEWEST_TRIED = 13;

/**
 * Inlining keeps the compiler busy for longer than a conversion takes. Not every flag is safe to change this late:
 * after `--no-regexp-tier-up`, a pattern that has run before can crash the process.
 */
const SHORT_RUN_FLAG = '--no-turbo-inlining';

/** V8 refuses bytecode once a flag has changed, so the code that will be needed is loaded first. */
export async function tuneForConverting([file = '']: string[], flags: ConvertFlags): Promise<void> {
  const { to, from = formatByName(file) } = flags;
  await Promise.all([import('./convert.ts'), from && READERS[from](), WRITERS[to]()]);
  if (Number.parseInt(process.versions.v8, 10) <= NEWEST_TRIED) setFlagsFromString(SHORT_RUN_FLAG);
}
