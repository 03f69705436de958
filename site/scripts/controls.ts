import { enableCopying } from './copy.ts';
import { followEditionLinks } from './editions.ts';
import { enablePreviews } from './previews.ts';

enableCopying();
followEditionLinks();
enablePreviews();
