import {
  createContext,
  createElement,
  type ComponentProps,
  type ComponentType,
  type Context,
  type ElementType,
  type JSX,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { StreamLabels } from '../../part/config';
import type { Definitions } from '../read/definitions';
import type { MarkdownSyntax } from '../read/tokens';

// prettier-ignore
export type Tag =
  | 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'p' | 'blockquote' | 'hr' | 'pre' | 'code'
  | 'ul' | 'ol' | 'li' | 'table' | 'tr' | 'th' | 'td' | 'a' | 'img' | 'em' | 'strong' | 'del'
  | 'sup' | 'button';

/** What to render for each tag: another tag, or a component that takes its props. */
export type MarkdownComponents = {
  [Name in Tag]?: keyof JSX.IntrinsicElements | ComponentType<ComponentProps<Name>>;
};

/** What the `math` component gets for each formula. */
export interface MarkdownMathProps {
  /** The formula, without its delimiters. */
  tex: string;
  /** Whether it stands on a line of its own. */
  display: boolean;
  /** Whether it is still being written. */
  open: boolean;
  /** The formula as written. */
  children: ReactNode;
}

/** What the `highlight` component gets for each code block. It renders inside the `code` element. */
export interface MarkdownCodeProps {
  code: string;
  language: string | undefined;
  /** The code as plain text. */
  children: ReactNode;
}

export interface Settings {
  components: MarkdownComponents | undefined;
  imageHosts: readonly string[] | undefined;
  labels: StreamLabels;
  math: ComponentType<MarkdownMathProps> | undefined;
  highlight: ComponentType<MarkdownCodeProps> | undefined;
  syntax: readonly MarkdownSyntax[] | undefined;
  copy: boolean;
}

export const SettingsContext: Context<Settings> = /* @__PURE__ */ createContext({} as Settings);

export const DefinitionsContext: Context<Definitions> = /* @__PURE__ */ createContext<Definitions>(
  new Map(),
);

/** The URLs that references lead to. It is undefined while more references may come. */
export const UrlsInUseContext: Context<Set<string> | undefined> = /* @__PURE__ */ createContext<
  Set<string> | undefined
>(undefined);

/** A tag, or what the user renders in its place. */
export function element(
  { components }: Settings,
  tag: Tag,
  props: object | null,
  ...inside: ReactNode[]
): ReactElement {
  return createElement((components?.[tag] ?? tag) as ElementType, props, ...inside);
}
