import type { ClaimRule } from '../../config/claims.ts';
import { decodeEscapes } from '../../tree/listings/inputrc.ts';
import { sequenceOf } from '../../tree/listings/keys.ts';

const KEY_SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['rubout', 'DEL'],
  ['return', 'RET'],
  ['newline', 'LFD'],
  ['space', 'SPC'],
  ['escape', 'ESC'],
]);

/** What a terminal sends for keys in Emacs notation, such as `C-x Rubout`. */
function keystrokes(keys: string): string | undefined {
  const sequences = keys
    .split(/ |(?<=^[CM]-.)(?=[CM]-.)/)
    .map((key) => sequenceOf(key.replace(/\w{2,}$/, (name) => KEY_SYNONYMS.get(name.toLowerCase()) ?? name)));
  return sequences.includes(undefined) ? undefined : sequences.join('');
}

/** Whether what the program gives is what the manual says. */
export function isSame(said: string, found: string, compare: ClaimRule['compare']): boolean {
  switch (compare) {
    case 'text':
      return said === found;
    case 'ignore-case':
      return said.toLowerCase() === found.toLowerCase();
    case 'keys':
      return keystrokes(said) === decodeEscapes(found);
  }
}
