import { expect } from 'vitest';

const POINTER = /, {2}(?:Next|Prev|Up): ([^,\n]+)/g;

/** Checks what a reader of Info relies on, and gives each node's text by its name. */
export function checkedNodes(bytes: Uint8Array) {
  const file = Buffer.from(bytes);
  const [, ...parts] = file.toString().split('\x1f\n');
  const table = parts.splice(-3)[0];
  const nodes = new Map(parts.map((text) => [/^File: [^,]+, {2}Node: ([^,\n]+)/.exec(text)?.[1] ?? '', text]));
  const tags = [...table.matchAll(/^(Node|Ref): (.+)\x7f(\d+)$/gm)];
  const names = new Set(tags.map(([, , name]) => name));
  expect(nodes.size).toBe(parts.length);
  expect(names.size).toBe(tags.length);
  const starts = tags.filter(([, kind]) => kind === 'Node');
  expect(starts.map(([, , name]) => name)).toEqual([...nodes.keys()]);
  for (const [, , name, offset] of starts) {
    const start = Buffer.from(`\x1f\n${nodes.get(name)}`);
    expect(file.subarray(Number(offset), Number(offset) + start.length).equals(start)).toBe(true);
  }
  const reached = new Set(['Top']);
  for (const name of reached) {
    const text = nodes.get(name) ?? '';
    const menu = text.split(/^\* Menu:$/m)[1] ?? '';
    for (const [, child] of menu.matchAll(/^\* ([^:\n]+)::/gm)) reached.add(child);
    for (const [, other] of text.split('\n')[0].matchAll(POINTER)) expect([...names, '(dir)']).toContain(other);
  }
  expect([...reached].sort()).toEqual([...nodes.keys()].sort());
  return nodes;
}
