export { diffManuals } from './diff.ts';
