import { basename } from 'node:path';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { NodeStart, Reference } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import type { State } from './state.ts';

/** Reports names that are defined twice and, unless the manual opts out, names that are used but never defined. */
export function validateNames(named: State['named'], checksUses: boolean, diagnostics: Diagnostics): void {
  const defined = new Map<string, Position | undefined>();
  for (const node of named) {
    if (node.type === 'reference' || !node.name) continue;
    const earlier = defined.get(node.name);
    if (!earlier) defined.set(node.name, node.position);
    else {
      const command = node.type === 'figure' ? 'float' : node.type;
      const message = `@${command} \`${node.name}' previously defined at ${basename(earlier.file)}:${earlier.start.line}`;
      diagnostics.report('texinfo-duplicate-name', message, node.position);
    }
  }
  if (!checksUses) return;
  const check = (kind: string, name: string | undefined, { position }: NodeStart | Reference): void => {
    if (!name || defined.has(name) || name.startsWith('(')) return;
    diagnostics.report('texinfo-unknown-node', `${kind} reference to nonexistent node \`${name}'`, position);
  };
  for (const user of named) {
    if (user.type === 'node') {
      check('Next', user.next, user);
      check('Prev', user.previous, user);
      check('Up', user.up, user);
    } else if (user.type === 'reference' && !user.manual && !user.manualTitle) {
      check(`@${user.layout?.command ?? 'menu'}`, user.target, user);
    }
  }
}
