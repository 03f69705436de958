import type { Traits } from '../traits.ts';

export const markdown: Traits = {
  title: 'Markdown',
  load: () => import('./index.ts').then(({ readMarkdown: file, readMarkdownFolder: folder }) => ({ file, folder })),
  extension: 'md',
  fileName: /\.(?:md|markdown|mdown|mkd)(?:\.txt)?$/i,
  signs: [
    { strength: 40, pattern: /^```/m },
    { strength: 20, pattern: /^#{1,6} \S|\]\([^)\s]{1,200}\)/m },
  ],
  hasPages: true,
  hasFrontPage: true,
  namesLanguages: true,
  embedsHtml: true,
  spelling: () => ({ hasMargin: true, hasFences: true }),
};
