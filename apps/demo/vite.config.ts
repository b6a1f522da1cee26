import { getRequestListener } from '@hono/node-server';
import react from '@vitejs/plugin-react';
import { defineConfig, type Connect, type Plugin } from 'vite';
import { createApi } from './server/api.ts';

async function mount({ middlewares }: { middlewares: Connect.Server }): Promise<void> {
  const listener = getRequestListener((await createApi()).fetch);
  middlewares.use((request, response, next) =>
    request.url?.startsWith('/api/') ? listener(request, response) : next(),
  );
}

const api: Plugin = { name: 'api', configureServer: mount, configurePreviewServer: mount };

export default defineConfig({
  plugins: [react(), api],
  server: { host: process.env.HOST ?? '127.0.0.1', port: Number(process.env.PORT ?? 5173) },
  resolve: { dedupe: ['react', 'react-dom'] },
});
