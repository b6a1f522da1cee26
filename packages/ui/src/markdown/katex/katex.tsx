import { useCallback, useMemo, type ReactNode } from 'react';
import type { MarkdownMathProps } from '../draw/settings';
import { OnDemand, useOnDemand } from '../on-demand';
import { closeTex } from './close';

export interface KatexProps extends MarkdownMathProps {
  /** Commands of your own, such as `{ '\\R': '\\mathbb{R}' }`. Define it outside the component. */
  macros?: Readonly<Record<string, string>>;
}

/** KaTeX's HTML is unreadable without its stylesheet. MathML needs none. */
function hasStylesheet(): boolean {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.className = 'katex';
  const { font, fontFamily } = getComputedStyle(probe);
  probe.remove();
  return `${font} ${fontFamily}`.includes('KaTeX');
}

/** In em. A model could otherwise draw a rule that covers the page. */
const MAX_SIZE = 20;

async function load() {
  const { default: katex } = await import('katex');
  const output = hasStylesheet() ? 'htmlAndMathml' : 'mathml';

  /** KaTeX builds DOM nodes, so no HTML is parsed. What it cannot read gives undefined. */
  return (tex: string, displayMode: boolean, macros: KatexProps['macros']) => {
    const box = document.createElement('span');
    try {
      // A copy of the macros, or a `\gdef` in one formula would reach the next.
      const options = { displayMode, macros: { ...macros }, maxSize: MAX_SIZE };
      katex.render(tex, box, { ...options, output, strict: false, trust: false });
      return box.firstChild ?? undefined;
    } catch {
      return undefined;
    }
  };
}

const typesetter = /* @__PURE__ */ new OnDemand(
  load,
  'Formulas show as written, because KaTeX did not load. It needs the package katex.',
);

/**
 * For `StreamMarkdown`'s `math`. KaTeX loads with the first formula. One that is being written
 * keeps its last readable form, and one that ends unreadable shows as written.
 */
export function Katex({ tex, display, open, macros, children }: KatexProps): ReactNode {
  const { status, value: typeset } = useOnDemand(typesetter);
  const formula = useMemo(
    () => typeset?.(open ? closeTex(tex) : tex, display, macros),
    [typeset, tex, open, display, macros],
  );
  const show = useCallback(
    (host: HTMLElement | null) => void (formula && host?.replaceChildren(formula)),
    [formula],
  );
  // The key keeps React from reusing this span, with KaTeX's nodes in it, for `children`.
  return formula || (open && status !== 'failed') ? <span key="typeset" ref={show} /> : children;
}
