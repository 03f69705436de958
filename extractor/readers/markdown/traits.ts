import type { Spelling, Traits } from '../traits.ts';

/** The fences around such a block are not its own, so they cannot be made longer. */
const IN_DIRECTIVE: Spelling = {
  hasMargin: true,
  write: (line) => (/^\s*(?:`{3,}|~{3,}|:{3,})\s*$/.test(line) ? undefined : line),
};

export const markdown: Traits = {
  title: 'Markdown',
  load: () => import('./index.ts').then(({ readMarkdown: file, readMarkdownFolder: folder }) => ({ file, folder })),
  extension: 'md',
  fileName: /\.(?:md|markdown|mdown|mkd|ronn)(?:\.txt)?$/i,
  signs: [
    { strength: 40, pattern: /^```/m },
    { strength: 20, pattern: /^#{1,6} \S|\]\([^)\s]{1,200}\)/m },
  ],
  hasPages: true,
  hasFrontPage: true,
  namesLanguages: true,
  embedsHtml: true,
  mixesWith: 'rst',
  spelling: ({ insideFence }) => (insideFence ? IN_DIRECTIVE : { hasMargin: true, hasFences: true }),
};
