import { defineConfig } from '@playwright/test';
import { launchOptions } from '../tooling/chromium.mjs';

const apps = [
  { name: 'demo', port: 4391, preview: '' },
  { name: 'gallery', port: 4392, preview: '--outDir storybook-static' },
].filter(({ name }) => (process.env.FIELDSTREAM_E2E ?? name) === name);

const build = process.env.FIELDSTREAM_SKIP_BUILD ? '' : 'npm run build && ';

export default defineConfig({
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  outputDir: `test-results/${process.env.FIELDSTREAM_E2E ?? 'all'}`,
  use: { launchOptions: launchOptions() },
  projects: apps.map(({ name, port }) => ({
    name,
    testMatch: `${name}*.spec.ts`,
    use: { baseURL: `http://127.0.0.1:${port}` },
  })),
  webServer: apps.map(({ name, port, preview }) => ({
    command: `${build}npx vite preview --host 127.0.0.1 --port ${port} --strictPort ${preview}`,
    cwd: `../apps/${name}`,
    url: `http://127.0.0.1:${port}`,
    timeout: 600_000,
    // The tests rely on the scripted samples, and must never spend a developer's tokens.
    env: { FIELDSTREAM_SCRIPTED: '1' },
  })),
});
