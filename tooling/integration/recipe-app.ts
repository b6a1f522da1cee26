// A small app around a recipe: the packed package, a page, and a server in Node or Python.
import { buildSync } from 'esbuild';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inBrowser, install } from '../new-user';
import { inTempFolder, pack, root, run } from '../project';
import { withModel } from './model';
import { writeFiles } from './recipes';
import { withServer, type Start } from './serve';
import { watchTrip, type Abilities } from './watch-trip';

const BASE = `react@19 react-dom@19 @types/react@19 @types/node@20 zod@4 hono@4
  @hono/node-server@1`.split(/\s+/);

/** Packing builds the package, so the steps of one run share a tarball. */
let tarball: Buffer | undefined;

/** Gives `work` a new app that has Fieldstream, React and `packages`. */
export function inApp(packages: string[], work: (folder: string) => Promise<void>): Promise<void> {
  return inTempFolder((folder) => {
    tarball ??= readFileSync(pack(folder));
    writeFileSync(join(folder, 'fieldstream.tgz'), tarball);
    install(folder, '--ignore-scripts', './fieldstream.tgz', ...BASE, ...packages);
    return work(folder);
  });
}

const NODE_SERVER = `
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { POST } from './route';
const app = new Hono().post('/api/*', ({ req }) => POST(req.raw)).use(serveStatic({ root: 'public' }));
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.argv[2]) });`;

/** Serves the app's `route.ts`. */
export function nodeServer(folder: string): Start {
  writeFiles(folder, { 'server.ts': NODE_SERVER });
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['server.ts'],
    outfile: 'server.mjs',
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    jsx: 'automatic',
  });
  return (port) => [process.execPath, 'server.mjs', port];
}

const PYTHON_SERVER = `
import sys, uvicorn
from fastapi.staticfiles import StaticFiles
from main import app
app.mount("/", StaticFiles(directory="public", html=True))
uvicorn.run(app, host="127.0.0.1", port=int(sys.argv[1]), log_level="warning")`;

/** Serves the app's `main.py` from a Python environment of its own. */
export function pythonServer(folder: string, ...packages: string[]): Start {
  const python = join(folder, '.venv/bin/python');
  const pip = '-m pip install --quiet --no-compile --disable-pip-version-check'.split(' ');
  run(folder, 'python3', '-m', 'venv', '.venv');
  run(folder, python, ...pip, 'fastapi>=0.135,<1', 'uvicorn', 'openai', ...packages);
  writeFiles(folder, { 'server.py': PYTHON_SERVER });
  return (port) => [python, 'server.py', port];
}

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<link rel="stylesheet" href="client.css"><main></main><script src="client.js"></script>`;

const clientOf = (component: string) => `
import 'fieldstream/ui/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import App from './${component}';
createRoot(document.querySelector('main')!).render(<StrictMode><App /></StrictMode>);`;

const TSC_FLAGS = `--noEmit --strict --skipLibCheck --jsx react-jsx --module esnext
  --moduleResolution bundler --target es2022`.split(/\s+/);

interface TryOptions extends Abilities {
  /** The file whose default export is the page. */
  component?: string;
  /** The button that starts the stream, if it does not start by itself. */
  button?: string;
}

/** Type-checks the app, then streams the scripted answer through it into Chromium. */
export async function tryApp(folder: string, start: Start, options: TryOptions = {}) {
  const { component = 'plan', button } = options;
  const sources = [`${component}.tsx`, 'route.ts'].filter((file) => existsSync(join(folder, file)));
  run(folder, join(root, 'node_modules/.bin/tsc'), ...TSC_FLAGS, ...sources);
  writeFiles(folder, { 'client.tsx': clientOf(component), 'public/index.html': PAGE });
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['client.tsx'],
    outdir: 'public',
    bundle: true,
    jsx: 'automatic',
  });

  await withModel((model) =>
    withServer({ folder, start, env: model.env }, (url) =>
      inBrowser(async (page) => {
        await page.goto(url);
        if (button) await page.getByRole('button', { name: button }).click();
        await watchTrip(page, model, options);
      }),
    ),
  );
}
