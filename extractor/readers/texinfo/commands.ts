import { DEFINITIONS } from './definitions.ts';
import { ENVIRONMENTS } from './environments.ts';
import { image, include } from './files.ts';
import { FRONT_BLOCKS, FRONT_LINES } from './front-matter.ts';
import { INDEX_COMMANDS, printIndex } from './indices.ts';
import { readBraced } from './inline.ts';
import { INLINE_COMMANDS } from './inline-commands.ts';
import { LISTS } from './lists.ts';
import { menu } from './menus.ts';
import { multitable } from './multitable.ts';
import { anchor, REFERENCE_COMMANDS } from './references.ts';
import { SECTIONS } from './sections.ts';
import { SETTINGS } from './settings.ts';
import { type BlockCommand, type Commands, each, type InlineCommand } from './state.ts';

const straySubentry: BlockCommand = ({ lexer }) => {
  lexer.report('texinfo-doubtful', '@subentry should only occur in an index entry');
};

const strayFractions: BlockCommand = ({ lexer }) => {
  lexer.report('texinfo-misplaced', '@columnfractions only meaningful on a @multitable line');
};

const titleFont: InlineCommand = (state, name, into) => {
  into.push({ type: 'styled', style: 'bold', layout: { command: name }, children: readBraced(state, name) });
};

/** Fresh tables for each manual, since a manual can add commands of its own. */
export function createCommands(): Commands {
  return {
    block: new Map([
      ...SECTIONS,
      ...ENVIRONMENTS,
      ...LISTS,
      ...DEFINITIONS,
      ...FRONT_BLOCKS,
      ...each('menu detailmenu', menu),
      ['subentry', straySubentry],
      ['columnfractions', strayFractions],
      ['multitable', multitable],
      ['printindex', printIndex],
    ]),
    inline: new Map([...INLINE_COMMANDS, ...REFERENCE_COMMANDS, ['image', image], ['titlefont', titleFont]]),
    aside: new Map([
      ...INDEX_COMMANDS,
      ...SETTINGS,
      ...FRONT_LINES,
      ...each('anchor namedanchor', anchor),
      ['include', include],
    ]),
  };
}
