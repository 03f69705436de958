import type { Traits } from '../traits.ts';

export const cram: Traits = {
  title: 'cram',
  load: () => import('./index.ts').then(({ readCram: file, readCramFolder: folder }) => ({ file, folder })),
  extension: 't',
  fileName: /\.t$/,
  hasPages: true,
  holdsTests: /^ {2}\$ /m,
  shell: '/bin/sh',
  namesLanguages: true,
  spelling: () => ({ write: (line) => `  ${line}` }),
};
