import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Field } from 'fieldstream';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Playback } from '../auto/playback';
import type { LiveArgs } from '../stage/live';
import { Menu, MenuView } from './menu';
import tailwind from './tailwind.css?inline';

const value: Menu = {
  title: 'An autumn supper',
  dishes: [
    {
      name: 'Roast squash soup',
      description: 'With brown butter and fried sage.',
      course: 'starter',
      price: 7.5,
    },
    {
      name: 'Mushroom pie',
      description: 'Under a rye crust, with pickled walnuts.',
      course: 'main',
      price: 18,
    },
    {
      name: 'Baked quince',
      description: 'Six hours in honey, served with cream.',
      course: 'dessert',
      price: 8,
    },
  ],
};
const sample = { schema: Menu, value };

/** A document of its own, with Tailwind's stylesheet and not the kit's. */
function TailwindOnly({ theme, children }: { theme: string; children: ReactNode }) {
  const [body, setBody] = useState<HTMLElement>();
  const app = (
    <main className={`${theme} text-primary`}>
      <style>{`${tailwind} :root { color-scheme: ${theme} }`}</style>
      {children}
    </main>
  );
  return (
    <>
      <iframe
        title="An app with Tailwind"
        srcDoc='<!doctype html><html lang="en"><title>Menu</title>'
        style={{ display: 'block', width: '100%', height: '36em', border: 0 }}
        onLoad={({ currentTarget }) => setBody(currentTarget.contentDocument?.body)}
      />
      {body && createPortal(app, body)}
    </>
  );
}

export default {
  title: 'Recipes/Design system',
  tags: ['!autodocs'],
  parameters: { docs: { source: { type: 'code' } } },
} satisfies Meta;

export const Live: StoryObj<LiveArgs> = {
  args: { autoplay: true, tokensPerSecond: 25 },
  render: (args, { globals }) => (
    <Playback sample={sample} {...args}>
      {({ fields }) => (
        <TailwindOnly theme={globals.theme}>
          <MenuView menu={fields as unknown as Field<Menu>} />
        </TailwindOnly>
      )}
    </Playback>
  ),
};
