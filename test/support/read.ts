import { dirname } from 'node:path';
import type { ReadContext } from '../../extractor/readers/context.ts';
import { manualFiles } from '../../extractor/sources/manual-files.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';

export function readContext(file: string, options: Partial<ReadContext> & { include?: string[] } = {}): ReadContext {
  const { include = [], ...overrides } = options;
  const diagnostics = new Diagnostics();
  const files = manualFiles([dirname(file), ...include], diagnostics);
  return { file, files, diagnostics, target: 'html', variables: new Map(), ...overrides };
}
