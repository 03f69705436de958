import { defineConfig } from 'astro/config';
import trueman from 'trueman/astro';

process.env.ASTRO_TELEMETRY_DISABLED = '1';

export default defineConfig({
  srcDir: 'site',
  outDir: 'build/astro',
  integrations: [trueman({ path: '/' })],
});
