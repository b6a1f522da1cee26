import type { FieldRef } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import type { ReactNode } from 'react';
import { useConfig } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type Part } from '../part/part';
import { isOpen, textOf } from '../part/status';
import { LINK_REL, safeHref } from '../part/url';
import { KeepSelection } from '../text/keep-selection';

export interface StreamLinkProps extends Omit<LeafProps, 'lines'> {
  /** The URL. */
  field: FieldRef<string | null | undefined>;
  /** The link's text. Default: the URL. */
  children?: ReactNode;
  /** It comes from `field`. */
  href?: never;
}

/**
 * A link that has no `href` until its URL is complete, and never one on an unsafe scheme.
 * Without an `href` it is plain text: it cannot be clicked or focused.
 */
export const StreamLink: Part<'a', StreamLinkProps> = /* @__PURE__ */ definePart<StreamLinkProps>(
  function StreamLink({ field, children, as = 'a', ...props }, ref) {
    const state = useField(field);
    const { labels } = useConfig();
    const href = state.status === 'complete' ? safeHref(state.value) : undefined;
    const text = textOf(state.value);
    const replaced = !text && !isOpen(state.status) && props.fallback !== undefined;
    // A router's link throws without an href.
    const host = { ...props, as: href || typeof as === 'string' ? as : 'a' };
    // The title shows where the model's words lead, and names the link while they are a skeleton.
    const extra = href ? { href, rel: LINK_REL, title: children ? href : undefined } : undefined;
    const content = replaced ? undefined : (children ?? text);
    return (
      <KeepSelection>
        {renderLeaf(host, ref, 'fs-link', state, labels, content, extra)}
      </KeepSelection>
    );
  },
);
