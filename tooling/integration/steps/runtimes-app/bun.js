/* global Bun */
import { createApp } from './app.js';

const { port } = Bun.serve({ hostname: '127.0.0.1', port: 0, fetch: createApp() });
console.log(JSON.stringify({ port }));
