import type { FieldRef, FieldState } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import type { ReactNode, Ref } from 'react';
import { useConfig, type StreamLabels } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type HostProps, type Part } from '../part/part';
import { textOf } from '../part/status';
import { KeepSelection } from './keep-selection';
import { longText } from './long-text';
import { useSmooth } from './use-smooth';

export interface StreamTextProps extends LeafProps {
  field: FieldRef<string | null | undefined>;
  /** Marks the end of growing text. Default true. */
  caret?: boolean;
  /** Eases each burst in, grapheme by grapheme, over 200 ms. Default false. */
  smooth?: boolean;
}

interface Drawing {
  props: Omit<StreamTextProps, 'field' | 'smooth'> & HostProps;
  hostRef: Ref<HTMLElement>;
  state: Pick<FieldState, 'status' | 'issue'>;
  labels: StreamLabels;
  text: string;
}

function draw({ props: { caret = true, ...props }, hostRef, state, labels, text }: Drawing) {
  const content = text && longText(text);
  const growing = caret && text && state.status === 'streaming';
  const extra = growing ? { 'data-caret': content.length > 1 ? 'block' : 'inline' } : undefined;
  return (
    <KeepSelection>
      {renderLeaf(props, hostRef, 'fs-text', state, labels, content, extra)}
    </KeepSelection>
  );
}

function Smoothed(drawing: Drawing): ReactNode {
  const shown = useSmooth(drawing.text);
  const { status } = drawing.state;
  // Only text that is fine may lag. Nothing may wait behind a skeleton once it has ended.
  const lags = shown !== drawing.text && (status === 'streaming' || status === 'complete');
  if (!lags) return draw(drawing);
  const text = shown || firstGrapheme(drawing.text);
  return draw({ ...drawing, text, state: { status: 'streaming' } });
}

const firstGrapheme = (text: string) =>
  Intl.Segmenter ? new Intl.Segmenter().segment(text).containing(0)!.segment : text;

/** A string: a skeleton, then text that grows behind a caret. A selection in it survives. */
export const StreamText: Part<'span', StreamTextProps> =
  /* @__PURE__ */ definePart<StreamTextProps>(function StreamText(
    { field, smooth, ...props },
    hostRef,
  ) {
    const state = useField(field);
    const { labels } = useConfig();
    const drawing = { props, hostRef, state, labels, text: textOf(state.value) ?? '' };
    return smooth ? <Smoothed {...drawing} /> : draw(drawing);
  });
