import { waitUntil } from 'cloudflare:workers';
import { createApp } from './app.js';

export default { fetch: createApp(waitUntil) };
