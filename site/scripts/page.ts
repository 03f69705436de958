import { awaitControls } from './await-controls.ts';
import { addCopyButtons } from './copy-buttons.ts';
import { showEditionNote } from './edition-note.ts';
import { enableSearch } from './open-search.ts';
import { enablePagerKeys } from './pager.ts';
import { trackPosition } from './position.ts';
import { enableSentenceSwitch } from './sentence-switch.ts';
import { enableThemeSwitch } from './theme.ts';
import { enableTrying } from './try-buttons.ts';

enableSearch();
enableThemeSwitch();
enableSentenceSwitch();
addCopyButtons();
enableTrying();
awaitControls();
trackPosition();
enablePagerKeys();
showEditionNote();
