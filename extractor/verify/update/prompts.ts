/** The shapes of prompts, of any program. They take in more than the transcript's parser does, since they only protect a line. */
const PROMPTS = [
  // `(venv)$ `, `root@box:/# `, `PS C:\> `, `mysql> `, `host% `; but not `50% `, `a -> b` or `</b> `.
  /^.{0,200}?(?:[$#❯➜›»λ±→▶]|(?<!\b\d+)%|(?<![-=]|<\/?\w+)>)(?=\s+\S)/u,
  // With no space before the command.
  /^(?:\(\S+\) ?)?(?:\S+@\S+?[$#]|[A-Z]:\\[^>]*>|\$)(?=[a-z./~])/,
  /^(?:In \[\d*\]:|\([\w.-]+\))(?=\s+[a-z])/,
];

function promptOf(line: string): string | undefined {
  return PROMPTS.map((shape) => shape.exec(line.trim())?.[0]).find(Boolean);
}

/** A removed line that might be a command. It is known to be output if a printed line starts in the same way. */
export function possibleCommand(removed: readonly string[], printed: readonly string[]): string | undefined {
  const starts = new Set([undefined, ...printed.map(promptOf)]);
  return removed.find((line) => !starts.has(promptOf(line)));
}
