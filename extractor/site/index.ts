export { buildSite, type SiteOptions } from './build.ts';
export { type SiteServer, serveSite } from './serve.ts';
