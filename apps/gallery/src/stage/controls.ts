import type { Args, ArgTypes } from '@storybook/react-vite';

export interface PropDoc {
  name: string;
  type: string;
  required: boolean;
  description: string;
  /** Its default, in words. */
  initial: string | undefined;
}

/** A menu of values by their names. The first is chosen to begin with. */
export type Menu = Record<string, unknown>;

/** The props that a page lets its reader change: a first value, or a menu. */
export type Controls = Record<string, boolean | number | string | Menu>;

/** A menu of strings that are their own names. */
export const oneOf = (...values: string[]): Menu =>
  Object.fromEntries(values.map((value) => [value, value]));

export function initialArgs(controls: Controls): Args {
  return Object.fromEntries(
    Object.entries(controls).map(([name, control]) => [
      name,
      typeof control === 'object' ? Object.keys(control)[0] : control,
    ]),
  );
}

/** The props that the controls stand for. A menu's arg is only the name of its value. */
export function propsOf(controls: Controls, args: Args): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(controls)
      .map(([name, each]) => [name, typeof each === 'object' ? each[args[name]] : args[name]])
      .filter(([, value]) => value !== undefined && value !== ''),
  );
}

function inputFor(control: Controls[string] | undefined): ArgTypes[string] {
  if (control === undefined) return { control: false };
  if (typeof control === 'object') return { control: 'select', options: Object.keys(control) };
  if (typeof control === 'number') return { control: { type: 'number', min: 0, max: 50 } };
  return { control: typeof control === 'boolean' ? 'boolean' : 'text' };
}

/** The table of props, with an input beside each that has a control. */
export function argTypesOf(props: PropDoc[], controls: Controls): ArgTypes {
  return Object.fromEntries(
    props.map(({ name, type, required, description, initial }) => [
      name,
      {
        description,
        type: { name: 'other', value: type, required },
        table: { type: { summary: type }, defaultValue: { summary: initial } },
        ...inputFor(controls[name]),
      },
    ]),
  );
}
