import type { FieldRef } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import type { ReactNode, Ref } from 'react';
import { useConfig, type StreamLabels } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type HostProps, type Part } from '../part/part';
import { KeepSelection } from './keep-selection';
import { longText } from './long-text';
import { useGrowingText, viewOf, type TextView } from './use-growing-text';
import { useSmooth } from './use-smooth';

export interface StreamTextProps extends LeafProps {
  field: FieldRef<string | null | undefined>;
  /** Marks the end of growing text. Default true. */
  caret?: boolean;
  /** Eases each burst in, grapheme by grapheme, over 200 ms. Default false. */
  smooth?: boolean;
}

type TextProps = Omit<StreamTextProps, 'field' | 'smooth'> & HostProps;

function renderText(
  { caret = true, ...props }: TextProps,
  ref: Ref<HTMLElement>,
  view: TextView,
  labels: StreamLabels,
  content: ReactNode,
): ReactNode {
  const growing = caret && view.text && view.status === 'streaming';
  const extra = growing ? { 'data-caret': view.long ? 'block' : 'inline' } : undefined;
  return renderLeaf(props, ref, 'fs-text', view, labels, content, extra);
}

interface RenderedProps extends StreamTextProps, HostProps {
  hostRef: Ref<HTMLElement>;
}

/** Text that goes through React at every change, to be eased in or given to a component. */
function RenderedText({ field, smooth = false, hostRef, ...props }: RenderedProps): ReactNode {
  const state = useField(field);
  const { labels } = useConfig();
  let view = viewOf(state);
  const shown = useSmooth(view.text, smooth);
  // Only text that is fine may lag. Nothing may wait behind a skeleton once it has ended.
  if (shown !== view.text && (view.status === 'streaming' || view.status === 'complete')) {
    view = viewOf({ status: 'streaming', value: shown || firstGrapheme(view.text) });
  }
  const content = view.text && longText(view.text);
  return <KeepSelection>{renderText(props, hostRef, view, labels, content)}</KeepSelection>;
}

const firstGrapheme = (text: string) =>
  Intl.Segmenter ? new Intl.Segmenter().segment(text).containing(0)!.segment : text;

/** A string: a skeleton, then text that grows behind a caret. A selection in it survives. */
export const StreamText: Part<'span', StreamTextProps> =
  /* @__PURE__ */ definePart<StreamTextProps>(function StreamText(
    { field, smooth, ...props },
    ref,
  ) {
    const [view, growingRef] = useGrowingText(field, ref);
    const { labels } = useConfig();
    const { as = 'span' } = props as HostProps;
    if (smooth || typeof as !== 'string') {
      return <RenderedText {...props} field={field} smooth={smooth} hostRef={ref} />;
    }
    return renderText(props, growingRef, view, labels, view.text);
  });
