import { enablePreviews } from './previews.ts';

enablePreviews();
