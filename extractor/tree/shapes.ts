import type { TreeNode } from './nodes.ts';

/** Where a node may stand: among blocks, among inline content, or as one of the parts of a list, table or the like. */
export type Slot = 'block' | 'inline' | 'listItem' | 'tableRow' | 'tableCell' | 'definitionItem' | 'description';

export interface Shape {
  /** A mark stands among blocks or among inline content. */
  is: Slot | 'mark';
  holds?: Slot;
  /** The fields that the writers rely on, each with its `typeof`. */
  needs?: Record<string, string>;
}

const VALUE = { value: 'string' };
const NAME = { name: 'string' };
const FLOW: Shape = { is: 'block', holds: 'block' };
const PROSE: Shape = { is: 'block', holds: 'inline' };
const SPAN: Shape = { is: 'inline', holds: 'inline' };

// biome-ignore format: a table
export const SHAPES: ReadonlyMap<string, Shape> = new Map(Object.entries<Shape>({
  paragraph: PROSE, preformatted: PROSE, emphasis: SPAN, strong: SPAN, delete: SPAN,
  blockquote: FLOW, figure: FLOW, caption: FLOW, menu: FLOW,
  heading: { ...PROSE, needs: { depth: 'number' } }, rubric: { ...PROSE, needs: { depth: 'number' } },
  example: { ...FLOW, needs: { variant: 'string' } }, container: { ...FLOW, needs: { role: 'string' } },
  admonition: { ...FLOW, needs: { kind: 'string', title: 'object' } },
  footnoteDefinition: { ...FLOW, needs: { identifier: 'string' } },
  node: { is: 'block', needs: NAME }, document: { is: 'block', needs: NAME }, thematicBreak: { is: 'block' },
  code: { is: 'block', needs: VALUE }, math: { is: 'block', needs: VALUE }, comment: { is: 'block', needs: VALUE },
  generated: { is: 'block', needs: { what: 'string' } }, space: { is: 'block', needs: { lines: 'number' } },
  list: { is: 'block', holds: 'listItem' }, listItem: { is: 'listItem', holds: 'block' }, menuItem: PROSE,
  table: { is: 'block', holds: 'tableRow' }, tableRow: { is: 'tableRow', holds: 'tableCell' },
  tableCell: { is: 'tableCell', holds: 'block' }, declaration: { is: 'block', holds: 'description' },
  definitionList: { is: 'block', holds: 'definitionItem' }, definitionItem: { is: 'definitionItem', holds: 'description' },
  description: { is: 'description', holds: 'block' }, term: { is: 'description', holds: 'inline' },
  signature: { is: 'description', holds: 'inline', needs: NAME },
  text: { is: 'inline', needs: VALUE }, glyph: { is: 'inline', needs: { ...NAME, ...VALUE } }, break: { is: 'inline' },
  inlineCode: { is: 'inline', needs: VALUE }, inlineMath: { is: 'inline', needs: VALUE },
  styled: { ...SPAN, needs: { style: 'string' } }, reference: { ...SPAN, needs: { kind: 'string', target: 'string' } },
  link: { ...SPAN, needs: { url: 'string' } }, image: { is: 'inline', needs: { url: 'string' } },
  footnoteReference: { is: 'inline', needs: { identifier: 'string' } }, anchor: { is: 'mark', needs: NAME },
  indexTerm: { is: 'mark', needs: { index: 'string', term: 'object' } }, raw: { is: 'mark', needs: { format: 'string', ...VALUE } },
} satisfies Record<Exclude<TreeNode['type'], 'root'>, Shape>));
