export { type DiffItem, diffManuals, type ManualDiff, type WordRun } from './diff.ts';
export { excerptOf } from './excerpt.ts';
export { documentedSince } from './table.ts';
