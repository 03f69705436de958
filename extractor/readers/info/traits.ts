import type { Traits } from '../traits.ts';

export const info: Traits = {
  title: 'Info',
  load: async () => ({ file: (await import('./index.ts')).readInfo }),
  extension: 'info',
  fileName: /\.info(?:-\d+)?$/i,
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Info's node separator
  signature: /\x1f\f?\n(?:File: |Indirect:)/,
  isOnInfoPath: true,
  illustrates: true,
  formattedAs: 'info',
  names: 'nodes',
};
