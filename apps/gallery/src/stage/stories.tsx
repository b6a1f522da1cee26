import type { StoryObj } from '@storybook/react-vite';
import { Live, type LiveArgs } from './live';
import type { Scene } from './scene';
import { AllStates } from './states';

export type { ViewProps } from './scene';

/** A docs page's parameters. Its code is the part of the story file between imports and sample. */
export function page(description: string, file: string) {
  const code = file
    .slice(0, file.search(/^const .* = sceneStories/m))
    .replace(/^import .* from '\.\.?\/.*\n/gm, '')
    .trim();
  const component = `${description}\n\n\`\`\`tsx\n${code}\n\`\`\``;
  return { docs: { description: { component }, canvas: { sourceState: 'none' } } };
}

/** The two stories of a scene. */
export function sceneStories<T>(scene: Scene<T>): { states: StoryObj; live: StoryObj<LiveArgs> } {
  // Slow enough to watch, whatever the length of the sample.
  const tokens = JSON.stringify(scene.value).length / 4;
  return {
    states: { render: () => <AllStates scene={scene} /> },
    live: {
      args: { autoplay: true, tokensPerSecond: Math.min(60, Math.ceil(tokens / 4) + 1) },
      argTypes: { tokensPerSecond: { control: { type: 'range', min: 1, max: 400 } } },
      render: (args) => <Live scene={scene} {...args} />,
    },
  };
}
