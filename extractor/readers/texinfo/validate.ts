import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Block, NodeStart, Reference } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { walk } from '../../tree/walk.ts';

/** Reports names that are defined twice and, unless the manual opts out, names that are used but never defined. */
export function validateNames(blocks: Block[], checksUses: boolean, diagnostics: Diagnostics): void {
  const defined = new Map<string, Position | undefined>();
  const users: Array<Reference | NodeStart> = [];
  walk(blocks, (node) => {
    if (node.type === 'reference' || node.type === 'node') users.push(node);
    if ((node.type !== 'node' && node.type !== 'anchor' && node.type !== 'figure') || !node.name) return;
    const earlier = defined.get(node.name);
    if (!earlier) defined.set(node.name, node.position);
    else {
      const command = node.type === 'figure' ? 'float' : node.type;
      const message = `@${command} \`${node.name}' previously defined at ${earlier.file}:${earlier.start.line}`;
      diagnostics.report('texinfo-duplicate-name', message, node.position);
    }
  });
  if (!checksUses) return;
  for (const user of users) {
    for (const [kind, name] of namesUsedBy(user)) {
      if (!name || defined.has(name)) continue;
      diagnostics.report('texinfo-unknown-node', `${kind} reference to nonexistent node \`${name}'`, user.position);
    }
  }
}

function namesUsedBy(user: Reference | NodeStart): Array<[string, string | undefined]> {
  if (user.type === 'node') {
    const pointers = Object.entries({ Next: user.next, Prev: user.previous, Up: user.up });
    return pointers.filter(([, name]) => !name?.startsWith('('));
  }
  return user.manual || user.manualTitle ? [] : [[`@${user.layout?.command ?? 'menu'}`, user.target]];
}
