import type { ReadContext } from '../../../extractor/readers/context.ts';
import { readPythonLatex } from '../../../extractor/readers/python-latex/index.ts';
import { readContext } from '../../support/read.ts';

export function read(source: string, options: Partial<ReadContext> = {}, file = '/nowhere/page.tex') {
  const context = readContext(file, options);
  const tree = readPythonLatex(source, context);
  const diagnostics = context.diagnostics.all;
  return { tree, diagnostics, problems: diagnostics.map(({ line, code }) => `${line} ${code}`) };
}

function detailOf(node) {
  if (node.type === 'reference') return `${node.role ?? node.kind} ${node.target}`;
  if (node.type === 'indexTerm') return [node.term, ...(node.subterms ?? [])].map(shape).join('/');
  if (node.type === 'admonition') return shape(node.title);
  return node.url ?? node.name ?? node.depth ?? node.objectType ?? node.role;
}

/** A tree on one line: `type<detail>(content)`. */
export function shape(node): string {
  if (Array.isArray(node)) return node.map(shape).join('');
  if (node.type === 'text') return node.value;
  const [detail, content] = [detailOf(node), node.value ?? shape(node.children ?? [])];
  return `${node.style ?? node.type}${detail === undefined ? '' : `<${detail}>`}${content && `(${content})`}`;
}
