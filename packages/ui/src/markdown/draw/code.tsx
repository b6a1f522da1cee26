import type { Tokens } from 'marked';
import { useContext, useEffect, useState, type ReactNode } from 'react';
import { longText } from '../../text/long-text';
import type { Leaf } from '../read/tokens';
import { Formula } from './formula';
import { Guard } from './guard';
import { element, SettingsContext } from './settings';

const FEEDBACK_MS = 2000;

function CopyButton({ code }: { code: string }): ReactNode {
  const settings = useContext(SettingsContext);
  const [outcome, setOutcome] = useState<'copied' | 'copyFailed'>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(code);
      setOutcome('copied');
    } catch {
      // The reader refused, or the page is not served securely and has no clipboard.
      setOutcome('copyFailed');
    }
  }

  const label = settings.labels[outcome ?? 'copyCode'];
  return element(settings, 'button', {
    type: 'button',
    className: 'fs-copy',
    'aria-label': label,
    title: label,
    'data-state': outcome && (outcome === 'copied' ? 'copied' : 'failed'),
    onClick: copy,
  });
}

/** Whether the block ends in a closing fence, so that no more code can join it. */
function isClosed({ raw }: Tokens.Code): boolean {
  const fence = /^ *(`{3,}|~{3,})/.exec(raw)?.[1];
  const lastLine = /\n *(`+|~+)\s*$/.exec(raw)?.[1];
  return fence !== undefined && lastLine !== undefined && lastLine.startsWith(fence);
}

export function CodeBlock({ token }: { token: Tokens.Code & Leaf }): ReactNode {
  const settings = useContext(SettingsContext);
  const { highlight: Highlight, components } = settings;
  const { text: code, lang: info = '', edge } = token;
  const language = /^[\w+#-]+/.exec(info)?.[0];
  const open = edge?.ending === 'growing' && !isClosed(token);

  if (info === 'math' && settings.math) {
    const formula = { raw: code, tex: code, display: true, closed: !open };
    return <Formula token={formula} as="div" growing={open} />;
  }

  // A `code` component that highlights wants one string.
  const plain = components?.code ? code : longText(code);
  const content = Highlight ? (
    <Guard source={code} fallback={plain}>
      <Highlight code={code} language={language}>
        {plain}
      </Highlight>
    </Guard>
  ) : (
    plain
  );
  const className = language && `language-${language}`;
  // The tools stand beside the `pre`, where they neither scroll with it nor change its place.
  return (
    <>
      {info !== (language ?? '') && <div className="fs-code-title">{info}</div>}
      {settings.copy && !open && code.trim() && (
        <div className="fs-code-tools">
          <CopyButton code={code} />
        </div>
      )}
      {element(
        settings,
        'pre',
        { tabIndex: 0 },
        element(settings, 'code', { className }, content),
        edge && <span className="fs-caret" />,
      )}
    </>
  );
}
