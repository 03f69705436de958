import { addCopyButtons } from './copy.ts';
import { followEditionLinks } from './editions.ts';
import { enableSearch } from './open-search.ts';
import { enablePagerKeys } from './pager.ts';
import { trackPosition } from './position.ts';
import { enablePreviews } from './previews.ts';
import { enableSentenceSwitch } from './sentence-switch.ts';
import { enableThemeSwitch } from './theme.ts';

enableSearch();
enableThemeSwitch();
enableSentenceSwitch();
addCopyButtons();
enablePreviews();
trackPosition();
enablePagerKeys();
followEditionLinks();
