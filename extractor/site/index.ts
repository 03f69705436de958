export { basePath } from './addresses.ts';
export { buildSite, prepareSite, type SiteContent, type SiteOptions } from './build.ts';
export { type ServeOptions, type SiteServer, serveSite } from './serve.ts';
