import type { RunContext } from './context.ts';
import type { SandboxKind } from './sandbox/index.ts';

/** What `needs` can name besides programs, each with the sandboxes that lack it. */
const FACILITIES = new Map<string, SandboxKind[]>([
  ['loopback-interface', ['unshare', 'sandbox-exec']],
  ['terminal-name', ['unshare']],
]);

export function notInstalled(program: string): string {
  return `needs ${program}, which is not installed`;
}

/** The reason for a skip, if one of these is not to be had. */
export function unmetNeed(needs: readonly string[], { sandbox, findProgram }: RunContext): string | undefined {
  const facility = needs.find((name) => FACILITIES.get(name)?.includes(sandbox));
  if (facility) return `needs ${facility}, which the ${sandbox} sandbox lacks`;
  const program = needs.find((name) => !FACILITIES.has(name) && !findProgram(name));
  return program && notInstalled(program);
}
