import type { Block, DefinitionItem, DefinitionList, Inline, ListItem } from '../../../tree/nodes.ts';
import { lineOf } from '../../../tree/text.ts';
import { styled, text } from '../../sphinx/nodes.ts';
import type { DocumentState } from '../state.ts';

interface Group {
  title: string;
  /** The fields that each describe one named thing, and those that give such a thing's type. */
  names: string;
  typeNames?: string;
}

const GROUPS: Group[] = [
  { title: 'Parameters', names: 'param parameter arg argument', typeNames: 'type paramtype' },
  { title: 'Keyword arguments', names: 'key keyword kwarg kwparam', typeNames: 'type kwtype' },
  { title: 'Variables', names: 'var ivar cvar', typeNames: 'vartype' },
  { title: 'Raises', names: 'raises raise except exception' },
  { title: 'Return values', names: 'retval retvals' },
];

const GROUP_OF = new Map(GROUPS.flatMap((group) => group.names.split(' ').map((name) => [name, group] as const)));
const TITLES = new Map(Object.entries({ return: 'Returns', returns: 'Returns', rtype: 'Return type' }));

interface Field {
  item: DefinitionItem;
  name: string;
  argument: string;
  body: Block[];
}

function fieldOf(item: DefinitionItem): Field {
  const [term, description] = item.children;
  const [name = '', ...words] = lineOf(term ?? []).split(' ');
  return {
    item,
    name,
    argument: words.join(' '),
    body: description?.type === 'description' ? description.children : [],
  };
}

function soleParagraph(body: Block[]): Inline[] | undefined {
  return body.length === 1 && body[0]?.type === 'paragraph' ? body[0].children : undefined;
}

function itemTitled(title: string, children: Block[], { position }: DefinitionItem): DefinitionItem {
  return {
    type: 'definitionItem',
    children: [
      { type: 'term', children: [text(title)] },
      { type: 'description', children },
    ],
    position,
  };
}

/** Rewrites one field list. */
class InfoFields {
  readonly #document: DocumentState;
  readonly #domain: 'py' | 'c';
  readonly #fields: Field[];
  readonly #byTerm: Map<string, Field>;
  readonly #merged = new Set<Field>();

  constructor(document: DocumentState, list: DefinitionList, domain: 'py' | 'c') {
    this.#document = document;
    this.#domain = domain;
    this.#fields = list.children.map(fieldOf);
    this.#byTerm = new Map(this.#fields.map((field) => [`${field.name} ${field.argument}`, field]));
  }

  items(): DefinitionItem[] {
    const lists = new Map<Group, ListItem[]>();
    const items = new Map<Field, DefinitionItem>();
    for (const field of this.#fields) {
      const group = field.argument ? GROUP_OF.get(field.name) : undefined;
      if (!group) {
        items.set(field, this.#ungrouped(field));
        continue;
      }
      const children = lists.get(group) ?? [];
      if (children.length === 0)
        items.set(field, itemTitled(group.title, [{ type: 'list', ordered: false, children }], field.item));
      children.push(this.#listItem(field, group));
      lists.set(group, children);
    }
    return [...items].filter(([field]) => !this.#merged.has(field) && field.name !== 'meta').map(([, item]) => item);
  }

  #ungrouped({ item, name, argument, body }: Field): DefinitionItem {
    const title = argument ? undefined : (TITLES.get(name) ?? GROUP_OF.get(name)?.title);
    const type = name === 'rtype' && soleParagraph(body);
    if (!title) return item;
    return itemTitled(title, type ? [{ type: 'paragraph', children: this.#linked(type) }] : body, item);
  }

  /** Each name in a type that has no markup of its own refers to that type. */
  #linked(type: Inline[]): Inline[] {
    const [first] = type;
    if (type.length > 1 || first?.type !== 'text') return type;
    const { module, pythonClass, cParent } = this.#document.scope;
    const scope = this.#domain === 'py' ? { module, parent: pythonClass } : { parent: cParent };
    const role = this.#domain === 'py' ? 'py:class' : 'c:type';
    return first.value.split(/(~?[\p{L}_][\p{L}\p{N}_.]*)/u).map((part, index): Inline => {
      if (index % 2 === 0 || part === 'or' || part === 'of') return text(part);
      const target = part.replace(/^~/, '');
      const shown = target === part ? part : target.slice(target.lastIndexOf('.') + 1);
      return { type: 'reference', kind: 'object', role, target, scope, children: [text(shown)] };
    });
  }

  /** From `:param int size:`, or from a `:type size:` beside it. */
  #typeOf({ argument }: Field, { typeNames }: Group): { name: string; type?: Inline[] } {
    const cut = typeNames ? argument.lastIndexOf(' ') : -1;
    if (cut > 0) return { name: argument.slice(cut + 1), type: [text(argument.slice(0, cut))] };
    const field = typeNames
      ?.split(' ')
      .map((name) => this.#byTerm.get(`${name} ${argument}`))
      .find(Boolean);
    const type = field && !this.#merged.has(field) ? soleParagraph(field.body) : undefined;
    if (field && type) this.#merged.add(field);
    return { name: argument, type };
  }

  #listItem(field: Field, group: Group): ListItem {
    const { name, type } = this.#typeOf(field, group);
    const lead: Inline[] = group.title === 'Raises' ? this.#linked([text(name)]) : [styled('variable', name)];
    const typed = type ? [...lead, text(' ('), ...this.#linked(type), text(')')] : lead;
    const [first, ...rest] = field.body;
    const children: Block[] =
      first?.type === 'paragraph'
        ? [{ ...first, children: [...typed, text(' – '), ...first.children] }, ...rest]
        : [{ type: 'paragraph', children: typed }, ...field.body];
    return { type: 'listItem', children, position: field.item.position };
  }
}

/** Gathers `:param:`, `:type:`, `:raises:` and the like under the headings that Sphinx gives them. */
export function groupInfoFields(document: DocumentState, blocks: Block[], domain: 'py' | 'c'): void {
  for (const block of blocks) {
    if (block.type === 'definitionList' && block.variant === 'field')
      block.children = new InfoFields(document, block, domain).items();
  }
}
