export { WRITERS as EXTENSIONS } from '../writers/index.ts';
