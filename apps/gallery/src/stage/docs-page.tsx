import { Canvas, Controls, Description, DocsContext, Heading } from '@storybook/addon-docs/blocks';
import { Markdown, Source, Title } from '@storybook/addon-docs/blocks';
import type { Args } from '@storybook/react-vite';
import { useContext, useEffect, useState } from 'react';
import { STORY_ARGS_UPDATED } from 'storybook/internal/core-events';
import { propsOf } from './controls';
import { snippetOf, stylesOf, type Example } from './snippet';

const ROOT_PROPS =
  '`className`, `style`, `ref` and other HTML props go to the root, and `as` chooses its element.';

/** A story's args, as the controls change them. */
function useArgs(id: string): Args {
  const docs = useContext(DocsContext);
  const [args, setArgs] = useState(() => docs.getStoryContext(docs.storyById(id)).args);
  useEffect(() => {
    const update = (event: { storyId: string; args: Args }) => {
      if (event.storyId === id) setArgs(event.args);
    };
    docs.channel.on(STORY_ARGS_UPDATED, update);
    return () => docs.channel.off(STORY_ARGS_UPDATED, update);
  }, [docs, id]);
  return args;
}

/** The live example, its props, its code as the controls stand, and then every state. */
export function DocsPage({ example, component }: { example: Example; component?: string }) {
  const stories = useContext(DocsContext).componentStories();
  const live = stories.find(({ name }) => name === 'Live')!;
  const states = stories.find(({ name }) => name === 'States');
  const code = snippetOf(example, propsOf(example.controls, useArgs(live.id)));
  const hasRoot = component !== undefined && component !== 'StreamConfig';
  const styles = stylesOf(code);
  return (
    <>
      <Title />
      <Description of="meta" />
      <Canvas of={live.moduleExport} />
      <Heading>{component ? 'Props' : 'Controls'}</Heading>
      <Controls of={live.moduleExport} />
      {hasRoot && <Markdown>{ROOT_PROPS}</Markdown>}
      <Heading>Code</Heading>
      <Markdown>
        Paste this as `App.tsx`, in an app with `fieldstream` and `zod`. It follows the controls.
      </Markdown>
      <Source code={code} language="tsx" />
      {styles && <Source code={styles} language="css" />}
      {states && <Heading>States</Heading>}
      {states && <Canvas of={states.moduleExport} />}
    </>
  );
}
