import type { FieldRef } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useMemo, useState } from 'react';
import { useConfig } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type Part } from '../part/part';
import { textOf } from '../part/status';
import { KeepSelection } from '../text/keep-selection';
import { blocks, SettingsContext, type MarkdownComponents } from './elements';
import { MarkdownReader } from './reader';

export interface StreamMarkdownProps extends LeafProps {
  field: FieldRef<string | null | undefined>;
  /** What to render for each tag. Define it outside the component, or its elements remount. */
  components?: MarkdownComponents;
  /** Hosts that images may come from. Default: those of `StreamConfig`, or else none. */
  imageHosts?: readonly string[];
  /** Marks the end of growing text. Default true. */
  caret?: boolean;
}

/**
 * A string as GitHub-flavoured Markdown. Half-written syntax never shows, and finished blocks are
 * not parsed or rendered again. It builds React elements only: HTML in the text stays text.
 */
export const StreamMarkdown: Part<'div', StreamMarkdownProps> =
  /* @__PURE__ */ definePart<StreamMarkdownProps>(function StreamMarkdown(
    { field, components, imageHosts, caret = true, lines = 3, as = 'div', ...props },
    ref,
  ) {
    const state = useField(field);
    const { labels, imageHosts: sharedHosts } = useConfig();
    const text = textOf(state.value) ?? '';
    const whole = state.status !== 'streaming' && state.status !== 'interrupted';

    // The reader is only a cache: any text gives the same tokens, whatever it read before.
    const [reader] = useState(() => new MarkdownReader());
    const tokens = useMemo(() => reader.read(text, whole), [reader, text, whole]);
    const settings = useMemo(
      () => ({ components, imageHosts: imageHosts ?? sharedHosts, labels }),
      [components, imageHosts, sharedHosts, labels],
    );

    const content = tokens[0] && (
      <SettingsContext.Provider value={settings}>{blocks(tokens)}</SettingsContext.Provider>
    );
    const extra = { 'data-caret': caret && state.status === 'streaming' ? '' : undefined };
    return (
      <KeepSelection>
        {renderLeaf({ as, lines, ...props }, ref, 'fs-markdown', state, labels, content, extra)}
      </KeepSelection>
    );
  });
