import type { Spelling, Traits } from '../traits.ts';

/** reST expands tabs and drops spaces at a line's end. The comparison reads these escapes back as the characters. */
function withSpeltSpaces(line: string): string {
  const text = line.replaceAll('\t', '\\x09');
  return text.endsWith(' ') ? `${text.slice(0, -1)}\\x20` : text;
}

const PARSED_LITERAL: Spelling = {
  write: (line) => withSpeltSpaces(line).replace(/[\\*`|_]/g, '\\$&'),
  read: (line) => line.replace(/\\(.)/g, '$1'),
  hasMargin: true,
};

export const rst: Traits = {
  title: 'reST',
  load: () => import('./index.ts').then(({ readRst: file, readRstFolder: folder }) => ({ file, folder })),
  extension: 'rst',
  fileName: /\.(?:rst|rest)(?:\.txt)?$/i,
  signs: [
    { strength: 30, pattern: /^\.\. (?:[\w:-]+::|_[^:\n]+:)|:\w+:`/m },
    { strength: 10, pattern: /^\S.*\n(?:={3,}|-{3,}|~{3,}|\*{3,})$/m },
  ],
  hasPages: true,
  hasFrontPage: true,
  names: 'sphinx',
  marksMentions: true,
  namesLanguages: true,
  placesFootnotes: true,
  spelling: ({ type }) => (type === 'code' ? { write: withSpeltSpaces, hasMargin: true } : PARSED_LITERAL),
};
