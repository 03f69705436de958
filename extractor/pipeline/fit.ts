import { READERS } from '../readers/index.ts';
import type { Diagnostic } from '../tree/diagnostics.ts';
import type { InputFormat } from '../tree/nodes.ts';

/** Whether an input with these problems may still be written. It may not if a part of it was refused. */
export function isFitToWrite(format: InputFormat, problems: readonly Diagnostic[]): boolean {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (READERS[format].errorsStopOutput) return errors.length === 0;
  return !errors.some(({ code }) => code === 'limit-exceeded' || code === 'file-outside' || code === 'not-a-manual');
}
