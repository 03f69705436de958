import type { Declaration, Signature, TreeNode } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import type { Entry, Manual, Page } from '../manual.ts';
import { bodyOf } from './candidate.ts';
import { termsOf } from './candidates.ts';
import type { EntryRegister } from './register.ts';

function kindOf(declaration: Declaration, signature: Signature, defaultDomain: string | undefined): string {
  // Texinfo's category may name a class too: "Method on windows".
  const category = lineOf(signature.category ?? []).replace(/ (on|of) .*/, '');
  const type =
    declaration.objectType ??
    (category
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ||
      'definition');
  const domain = declaration.domain ?? defaultDomain;
  return domain ? `${domain}-${type}` : type;
}

/** The entries that the markup itself declares: definitions and glossary terms. */
export function addDeclared(manual: Manual, register: EntryRegister): void {
  const search = (nodes: readonly TreeNode[], page: Page, parent?: Entry): void => {
    walk(nodes, (node) => {
      if (node.type === 'definitionList' && node.variant === 'glossary') {
        for (const term of termsOf(node.children, { page, blocks: [] })) register.add('std-term', term.text, [], term);
      }
      if (node.type !== 'declaration') return node.type === 'paragraph' ? 'skip' : undefined;
      const body = bodyOf(node);
      const signatures = node.unlisted ? [] : node.children.filter((part) => part.type === 'signature');
      const [first] = signatures.map((head) => {
        const kind = kindOf(node, head, manual.source.config.domain);
        const shortName = node.domain === 'py' ? head.name.split('.').slice(-1) : [];
        return register.add(kind, head.name, shortName, {
          text: head.name,
          page,
          parent,
          block: node,
          body,
          head,
          host: head,
        });
      });
      search(body, page, first ?? parent);
      return 'skip';
    });
  };
  for (const page of manual.pages) search(page.content, page);
}
