import type { StorybookConfig } from '@storybook/react-vite';
import tailwind from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../../../tooling/entries.ts';
import { propTables } from './props.ts';

export default {
  framework: '@storybook/react-vite',
  stories: ['../src/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: ['../public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
  // From source, so that a change to the kit shows at once.
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [react(), tailwind(), propTables()],
      resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] },
      build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    }),
} satisfies StorybookConfig;
