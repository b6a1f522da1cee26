import type { FieldRef } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useEffect, type ReactNode, type Ref } from 'react';
import { useConfig, type StreamLabels } from '../part/config';
import { noteFlow } from '../part/flow';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type HostProps, type Part } from '../part/part';
import { textOf } from '../part/status';
import { KeepSelection } from './keep-selection';
import { hasBlocks, longText } from './long-text';
import { useGrowingText, type TextState } from './use-growing-text';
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
  state: TextState,
  labels: StreamLabels,
  content: ReactNode,
): ReactNode {
  const growing = caret && content && state.status === 'streaming';
  const extra = growing ? { 'data-caret': state.grown ?? 'inline' } : undefined;
  return renderLeaf(props, ref, 'fs-text', state, labels, content, extra);
}

interface RenderedProps extends StreamTextProps, HostProps {
  hostRef: Ref<HTMLElement>;
}

/** Text that goes through React at every change, to be eased in or given to a component. */
function RenderedText({ field, smooth = false, hostRef, ...props }: RenderedProps): ReactNode {
  const { status, issue, value } = useField(field);
  const { labels } = useConfig();
  const whole = textOf(value) ?? '';
  const eased = useSmooth(whole, smooth);
  // Only text that is fine may lag. Nothing may wait behind a skeleton once it has ended.
  const lags = eased !== whole && (status === 'streaming' || status === 'complete');
  const text = lags ? eased || firstGrapheme(whole) : whole;
  const grown = hasBlocks(text) ? 'block' : 'inline';
  const state: TextState = { status: lags ? 'streaming' : status, issue, value, grown };
  useEffect(() => {
    if (text && status === 'streaming') noteFlow();
  }, [text, status]);
  const content = text && longText(text);
  return <KeepSelection>{renderText(props, hostRef, state, labels, content)}</KeepSelection>;
}

const firstGrapheme = (text: string) =>
  Intl.Segmenter ? new Intl.Segmenter().segment(text).containing(0)!.segment : text;

/** A string: a skeleton, then text that grows behind a caret. A selection in it survives. */
export const StreamText: Part<'span', StreamTextProps> =
  /* @__PURE__ */ definePart<StreamTextProps>(function StreamText(
    { field, smooth, ...props },
    ref,
  ) {
    const [state, growingRef] = useGrowingText(field, ref);
    const { labels } = useConfig();
    const { as = 'span' } = props as HostProps;
    if (smooth || typeof as !== 'string') {
      return <RenderedText {...props} field={field} smooth={smooth} hostRef={ref} />;
    }
    return renderText(props, growingRef, state, labels, textOf(state.value));
  });
