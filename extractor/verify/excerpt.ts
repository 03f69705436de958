const MOST_LINES = 200;
const MOST_CHARACTERS = 20_000;

/** As much of a program's output as a report should hold. */
export function excerpt(text: string): string {
  const kept = text.slice(0, MOST_CHARACTERS).split('\n', MOST_LINES).join('\n');
  return kept === text ? text : `${kept.replace(/[\ud800-\udbff]$/, '')}\n(and more)`;
}

/** A command as a reason names it. */
export function nameOf({ command }: { command: string }): string {
  const [first = '', ...rest] = command.trim().split('\n');
  return `\`${first.slice(0, 80)}${rest.length > 0 || first.length > 80 ? ' …' : ''}\``;
}
