/** The tabs and drop-downs of sphinx-design, sphinx-tabs and sphinx-inline-tabs. */
import { text } from '../../sphinx/nodes.ts';
import { addBlock, type Directive, type Directives } from './directive.ts';
import { ANY, COMMON, each } from './options.ts';

const OPTIONS = {
  ...COMMON,
  ...each('sync sync-group selected new-set open color icon chevron animate margin', ANY),
  ...each('class-container class-label class-content class-title class-body', ANY),
};

const group: Directive = {
  options: OPTIONS,
  content: 'required',
  run({ document, content, out }) {
    const count = out.length;
    document.blocks(content, 'description', out);
    const first = out.slice(count).find((block) => block.type === 'container');
    if (first?.tab) first.tab = 'first';
  },
};

const tab: Directive = {
  argument: 'required',
  options: OPTIONS,
  content: 'optional',
  run(call) {
    const { document, argument, line, content, options } = call;
    const title = document.inline(argument, line);
    const place = options.has('new-set') ? 'first' : 'next';
    addBlock(call, {
      type: 'container',
      role: 'topic',
      tab: place,
      title,
      children: document.blocks(content, 'description'),
    });
  },
};

const dropdown: Directive = {
  argument: 'optional',
  options: OPTIONS,
  content: 'optional',
  run(call) {
    const { document, argument, line, content, options } = call;
    const title = argument ? document.inline(argument, line) : [text('Details')];
    const folded = options.has('open') ? 'open' : 'closed';
    addBlock(call, {
      type: 'container',
      role: 'box',
      folded,
      title,
      children: document.blocks(content, 'description'),
    });
  },
};

export const TAB_DIRECTIVES: Directives = {
  'tab-set': group,
  tabs: group,
  'tab-item': tab,
  tab,
  'group-tab': tab,
  dropdown,
};
