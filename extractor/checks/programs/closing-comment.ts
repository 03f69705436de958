/** What a block's last comment says that the program does, in the manner of Go's examples. */
interface ClosingComment {
  kind: 'output' | 'terminal';
  text: string;
  /** The block's line on which `text` starts, counted from 0. */
  lineOffset: number;
}

/** `marker` starts a comment line: `//` or `#`. */
export function closingComment(block: string, marker: string): ClosingComment | undefined {
  const lines = block.trimEnd().split(/\r?\n/);
  const firstComment = lines.findLastIndex((line) => !line.startsWith(marker)) + 1;
  const comments = lines.slice(firstComment).map((line) => line.slice(marker.length).replace(/^ /, ''));
  const heading = comments.findIndex((line) => /^(?:Output|Terminal):/.test(line));
  const [, name, sameLine] = /^(\w+):\s*(.*)$/.exec(comments[heading] ?? '') ?? [];
  if (name === undefined) return undefined;
  return {
    kind: name === 'Output' ? 'output' : 'terminal',
    text: [...(sameLine ? [sameLine] : []), ...comments.slice(heading + 1)].join('\n'),
    lineOffset: firstComment + heading + (sameLine ? 0 : 1),
  };
}
