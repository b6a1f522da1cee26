import type { Preview } from '@storybook/react-vite';
import 'fieldstream/ui/styles.css';
import '../src/stage/stage.css';
import '../src/examples.css';

const menu = (title: string, icon: string, items: string[]) => ({
  toolbar: { title, icon, items, dynamicTitle: true },
});

export default {
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    options: { storySort: { order: ['Components', ['StreamText'], 'Patterns'] } },
  },
  globalTypes: {
    theme: menu('Theme', 'contrast', ['light', 'dark']),
    direction: menu('Direction', 'transfer', ['ltr', 'rtl']),
  },
  initialGlobals: { theme: 'light', direction: 'ltr' },
  decorators: [
    (Story, { globals, viewMode }) => (
      <div
        className="stage"
        data-theme={globals.theme}
        data-view={viewMode}
        dir={globals.direction}
      >
        <Story />
      </div>
    ),
  ],
} as Preview;
