import type { Manual } from '../link/manual.ts';
import type { Checked } from '../tree/evidence-nodes.ts';
import { walk } from '../tree/walk.ts';

function clear(host: Checked): void {
  if (host.checks) host.checks = undefined;
  if (host.findings) host.findings = undefined;
  if (host.support) host.support = undefined;
}

/** Takes the evidence off a manual, so that later results can be put in its place. */
export function detachEvidence({ pages }: Manual): void {
  for (const page of pages) {
    clear(page);
    walk(page.content, (node) => {
      clear(node);
      if (node.type === 'paragraph' && node.sentences) node.sentences = undefined;
    });
  }
}
