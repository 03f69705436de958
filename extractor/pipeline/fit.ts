import type { Diagnostic } from '../tree/diagnostics.ts';
import type { InputFormat } from '../tree/nodes.ts';

/**
 * Whether an input with these problems may still be written. As with makeinfo, a Texinfo error stops the output; as
 * with docutils, faulty markup elsewhere is kept as text. Nothing is written when a part of the input was refused.
 */
export function isFitToWrite(format: InputFormat, problems: readonly Diagnostic[]): boolean {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (format === 'texinfo') return errors.length === 0;
  return !errors.some(({ code }) => code === 'limit-exceeded' || code === 'file-outside' || code === 'not-a-manual');
}
