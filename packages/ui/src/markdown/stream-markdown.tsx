import type { FieldRef, FieldStatus } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useEffect, useMemo, useState, type ComponentType } from 'react';
import { useConfig } from '../part/config';
import { noteFlow } from '../part/flow';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type Part } from '../part/part';
import { textOf } from '../part/status';
import { KeepSelection } from '../text/keep-selection';
import { blocks } from './draw/blocks';
import { DefinitionsContext, SettingsContext, UrlsInUseContext } from './draw/settings';
import type { MarkdownCodeProps, MarkdownComponents, MarkdownMathProps } from './draw/settings';
import { urlsInUse } from './read/inline';
import { requireUsableMarked } from './read/marked';
import { MarkdownReader } from './read/reader';
import type { Ending, MarkdownSyntax } from './read/tokens';

export interface StreamMarkdownProps extends LeafProps {
  /** The Markdown. */
  field: FieldRef<string | null | undefined>;
  /** What to render for each tag. Define it outside the component, or its elements remount. */
  components?: MarkdownComponents;
  /** Hosts that images may come from. Default: those of `StreamConfig`, or else none. */
  imageHosts?: readonly string[];
  /** Marks the end of growing text. Default true. */
  caret?: boolean;
  /** Typesets formulas: `Katex` from `fieldstream/ui/katex`, or your own. Default: as written. */
  math?: ComponentType<MarkdownMathProps>;
  /** Colours code blocks: `Shiki` from `fieldstream/ui/shiki`, or your own. Default: plain. */
  highlight?: ComponentType<MarkdownCodeProps>;
  /** Gives each finished code block a copy button. Default: true, unless `components` has a `pre`. */
  copy?: boolean;
  /** Inline syntax of your own. Define it outside the component, or the text is read again. */
  syntax?: readonly MarkdownSyntax[];
}

const ENDINGS: Partial<Record<FieldStatus, Ending>> = { streaming: 'growing', interrupted: 'cut' };

/**
 * A string as GitHub-flavoured Markdown. Half-written syntax never shows, and finished blocks are
 * not parsed or rendered again. It builds React elements only: HTML in the text stays text.
 */
export const StreamMarkdown: Part<'div', StreamMarkdownProps> =
  /* @__PURE__ */ definePart<StreamMarkdownProps>(function StreamMarkdown(own, ref) {
    const { field, components, imageHosts, math, highlight, syntax, ...rest } = own;
    const { caret = true, copy = !components?.pre, lines = 3, as = 'div', ...props } = rest;
    requireUsableMarked();
    const state = useField(field);
    const { labels, imageHosts: sharedHosts } = useConfig();
    const text = textOf(state.value) ?? '';
    const ending = ENDINGS[state.status] ?? 'whole';
    useEffect(() => {
      if (text && ending === 'growing') noteFlow();
    }, [text, ending]);

    // The reader is only a cache: any text gives the same tokens, whatever it read before.
    const [reader] = useState(() => new MarkdownReader());
    const { tokens, definitions } = useMemo(
      () => reader.read(text, ending),
      [reader, text, ending],
    );
    const inUse = useMemo(
      () => (ending === 'growing' ? undefined : urlsInUse(tokens, definitions, syntax)),
      [tokens, definitions, syntax, ending],
    );
    const hosts = imageHosts ?? sharedHosts;
    const settings = useMemo(
      () => ({ components, imageHosts: hosts, labels, math, highlight, syntax, copy }),
      [components, hosts, labels, math, highlight, syntax, copy],
    );

    const content = tokens[0] && (
      <SettingsContext.Provider value={settings}>
        <DefinitionsContext.Provider value={definitions}>
          <UrlsInUseContext.Provider value={inUse}>{blocks(tokens)}</UrlsInUseContext.Provider>
        </DefinitionsContext.Provider>
      </SettingsContext.Provider>
    );
    const extra = { 'data-caret': caret && ending === 'growing' ? '' : undefined };
    return (
      <KeepSelection>
        {renderLeaf({ as, lines, ...props }, ref, 'fs-markdown', state, labels, content, extra)}
      </KeepSelection>
    );
  });
