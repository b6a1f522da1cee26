import type { StoryObj } from '@storybook/react-vite';
import { lazy, Suspense, type ComponentType } from 'react';
import kitProps from 'virtual:props';
import { argTypesOf, initialArgs, propsOf, type Controls } from './controls';
import { Live, type LiveArgs } from './live';
import type { Scene } from './scene';
import { AllStates } from './states';

export { oneOf } from './controls';
export type { ViewProps } from './scene';

// Storybook's blocks are large, and a story by itself needs none of them.
const DocsPage = lazy(async () => ({ default: (await import('./docs-page')).DocsPage }));

const player = { category: 'Scripted stream' };

/** The two stories of a scene. */
export function sceneStories<T>(
  scene: Scene<T>,
  controls: Controls = {},
): { states: StoryObj; live: StoryObj<LiveArgs> } {
  // Slow enough to watch, whatever the length of the sample.
  const tokens = JSON.stringify(scene.value).length / 4;
  return {
    states: { render: (args) => <AllStates scene={scene} controls={propsOf(controls, args)} /> },
    live: {
      args: { autoplay: true, tokensPerSecond: Math.min(60, Math.ceil(tokens / 4) + 1) },
      argTypes: {
        autoplay: { table: player },
        tokensPerSecond: { control: { type: 'range', min: 1, max: 400 }, table: player },
      },
      render: ({ autoplay, tokensPerSecond, ...args }) => (
        <Live {...{ scene, autoplay, tokensPerSecond }} controls={propsOf(controls, args)} />
      ),
    },
  };
}

interface Page<T> extends Scene<T> {
  /** The story file's text, from which the snippet is made. */
  source: string;
  about: string;
  /** The component whose props are listed. */
  component?: string;
  /** Props of that component, which the example spreads as `controls`. */
  controls?: Controls;
}

/** A page of the gallery: its stories, and what its default export needs besides a title. */
export function page<T>({ source, about, component, controls = {}, ...scene }: Page<T>) {
  const docs = {
    description: { component: about },
    canvas: { sourceState: 'none' },
    // Or Storybook would print each story's elements, schema and all, at every render.
    source: { type: 'code' },
    page: () => (
      <Suspense>
        <DocsPage example={{ source, controls }} component={component} />
      </Suspense>
    ),
  };
  const meta = {
    args: initialArgs(controls),
    argTypes: argTypesOf(component ? kitProps[component]! : [], controls),
    parameters: { docs, controls: { expanded: true } },
  };
  /** For states that are not those of a field. */
  const statesIn = (States: ComponentType<{ controls: object }>): StoryObj => ({
    render: (args) => <States controls={propsOf(controls, args)} />,
  });
  return { meta, statesIn, ...sceneStories(scene, controls) };
}
