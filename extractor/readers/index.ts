import type { InputFormat, Root } from '../tree/nodes.ts';
import { cram } from './cram/traits.ts';
import { info } from './info/traits.ts';
import { markdown } from './markdown/traits.ts';
import { pythonLatex } from './python-latex/traits.ts';
import { rst } from './rst/traits.ts';
import { texinfo } from './texinfo/traits.ts';
import type { Traits } from './traits.ts';

/** Every input format, by the name that `--from` and `format:` take. */
export const READERS = { texinfo, rst, markdown, info, 'python-latex': pythonLatex, cram };

// The tree's `InputFormat` follows the table, although the tree imports no reader.
declare module '../tree/nodes.ts' {
  interface InputFormats extends Record<keyof typeof READERS, true> {}
}

export type { InputFormat };

export function inputFormats(isWanted: (traits: Traits) => unknown = () => true): InputFormat[] {
  return (Object.keys(READERS) as InputFormat[]).filter((format) => isWanted(READERS[format]));
}

/** The traits of the format that the tree was read from. */
export function traitsOf({ meta }: Pick<Root, 'meta'>): Traits {
  return READERS[meta.format];
}
