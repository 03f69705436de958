import type { Anchor, Block, Declaration, Signature, TreeNode } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import type { Entry, Manual } from '../manual.ts';
import { bodyOf, type Candidate } from './candidate.ts';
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

/** Texinfo takes the whole word of a C declaration for the name, with any `*` and `;`. */
function nameOf(kind: string, declared: string): string {
  const name = declared.replace(/(?<=\w);$/, '');
  return kind.startsWith('c-') ? name.replace(/^\*+(?=\w)/, '') : name;
}

function aliasesOf(kind: string, name: string): string[] {
  if (kind === 'std-cmdoption') return name.split(' ').slice(1);
  if (kind === 'std-token') return name.split(':').slice(1);
  const parts = name.split('.');
  return kind.startsWith('py-') || kind === 'c-member' ? [parts.slice(-1).join('.'), parts.slice(-2).join('.')] : [];
}

function isDeclaring(node: TreeNode): node is Anchor & Required<Pick<Anchor, 'declares'>> {
  return node.type === 'anchor' && node.declares !== undefined;
}

/** What a module's page says before its first section or declaration. */
function introduction(siblings: readonly TreeNode[], start: number): Block[] {
  const blocks: Block[] = [];
  for (let node = siblings[start]; node; node = siblings[start + blocks.length]) {
    if (node.type === 'heading' || node.type === 'declaration' || isDeclaring(node)) break;
    blocks.push(node as Block);
  }
  return blocks;
}

/** Where a search stands: on which page, in which entry, and in which block with which text. */
type Placement = Pick<Candidate, 'page' | 'parent'> & Partial<Pick<Candidate, 'block' | 'body'>>;

/** The entries that the markup itself declares: definitions, glossary terms, modules and grammar rules. */
export function addDeclared(manual: Manual, register: EntryRegister): void {
  const add = (kind: string, declared: string, place: Omit<Candidate, 'text'>, anchor?: Anchor): Entry | undefined => {
    const name = nameOf(kind, declared);
    // A method may be described after its class, and not inside it.
    const owner = kind.startsWith('py-') ? register.find('py-class', name.replace(/\.[^.]*$/, '')) : undefined;
    return register.add(
      kind,
      name,
      aliasesOf(kind, name),
      { ...place, text: name, parent: place.parent ?? owner },
      anchor,
    );
  };

  const addDeclaration = (block: Declaration, { page, parent }: Placement): void => {
    const body = bodyOf(block);
    const signatures = block.unlisted ? [] : block.children.filter((part) => part.type === 'signature');
    const place = { page, parent, block, body };
    const [first] = signatures.map((head) => {
      const entry = add(kindOf(block, head, manual.source.config.domain), head.name, { ...place, head, host: head });
      search(head.children, place);
      return entry;
    });
    search(body, { page, parent: first ?? parent });
  };

  const search = (siblings: readonly TreeNode[], around: Placement): void => {
    for (let index = 0; index < siblings.length; index++) {
      const node = siblings[index] as TreeNode;
      if (isDeclaring(node)) {
        const { block = node, body = introduction(siblings, index + 1) } = around;
        add(node.declares.kind, node.declares.name, { ...around, block, body, host: { children: [] } }, node);
      }
      if (node.type === 'definitionList' && node.variant === 'glossary') {
        const terms = termsOf(node.children, { page: around.page, blocks: [] });
        for (const term of terms) register.add('std-term', term.text, [], term);
      }
      if (node.type === 'declaration') addDeclaration(node, around);
      else if (node.type === 'paragraph' || node.type === 'preformatted') {
        search(node.children, { page: around.page, parent: around.parent, block: node, body: [node] });
      } else if ('children' in node) search(node.children, around);
    }
  };
  for (const page of manual.pages) search(page.content, { page });
}
