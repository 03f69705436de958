import type { Inline } from '../../../tree/nodes.ts';
import { declaringAnchor, text } from '../../sphinx/nodes.ts';
import { addBlock, boundedName, type Directive } from './directive.ts';

/** Longer names are not aligned with, since every line would be padded to them. */
const WIDEST_NAME = 60;

/** `rule`, `group:rule`, `~group:rule` which shows only the rule, or `:rule` in no group. */
function tokenReference(written: string, group: string): Inline {
  const name = written.replace(/^~/, '');
  const shown = written.startsWith('~') || name.startsWith(':') ? name.slice(name.indexOf(':') + 1) : name;
  const target = name.includes(':') || !group ? name.replace(/^:/, '') : `${group}:${name}`;
  return { type: 'reference', kind: 'object', role: 'std:token', target, children: [text(shown)] };
}

function definitionOf(source: string, group: string): Inline[] {
  return source
    .split(/`((?:~?[\w-]*:)?\w+)`/)
    .map((part, index) => (index % 2 === 1 ? tokenReference(part, group) : text(part)));
}

export const productionlist: Directive = {
  content: 'required',
  run(call) {
    const lines = call.content.lines
      .map((line) => line.text)
      .join('\n')
      .replaceAll('\\\n', '')
      .split('\n');
    const group = lines[0]?.includes(':') ? '' : boundedName(lines.shift() ?? '');
    const rules = lines.map((line) => {
      const colon = line.indexOf(':');
      return { name: line.slice(0, Math.max(colon, 0)).trim(), source: line.slice(colon + 1).replace(/^ /, '') };
    });
    const width = Math.min(
      rules.reduce((most, { name }) => Math.max(most, name.length), 0),
      WIDEST_NAME,
    );
    const children = rules.flatMap(({ name, source }, index): Inline[] => {
      const lead = text(`${index > 0 ? '\n' : ''}${name.padEnd(width)} ${name ? '::=' : '   '} `);
      if (!name) return [lead, ...definitionOf(source, group)];
      const id = call.document.ids.forObject(`grammar-token-${group}`, name);
      const anchor = declaringAnchor('std-token', group ? `${group}:${name}` : name, id);
      return [text(index > 0 ? '\n' : ''), anchor, text(lead.value.trimStart()), ...definitionOf(source, group)];
    });
    addBlock(call, { type: 'example', variant: 'code', lang: 'text', children: [{ type: 'preformatted', children }] });
  },
};
