import { memo, useMemo, type ReactNode } from 'react';
import type { MarkdownCodeProps } from '../draw/settings';
import { useOnDemand } from '../on-demand';
import { grammarOf, type Grammar, type Line } from './grammars';

/** Lines past this stay plain, so that one huge block cannot hold up the page. */
const MAX_LINES = 1000;

/** Colours growing code. A line keeps its tokens for as long as it and those above it are the same. */
class Lines {
  readonly #grammar: Grammar;
  readonly #lines: Line[] = [];

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
  }

  of(texts: string[]): Line[] {
    const lines = this.#lines;
    const changed = lines.findIndex((line, index) => line.text !== texts[index]);
    if (changed >= 0) lines.length = changed;
    for (const text of texts.slice(lines.length)) lines.push(this.#grammar(text, lines.at(-1)));
    return [...lines];
  }
}

const Tokens = /* @__PURE__ */ memo(function Tokens({ line }: { line: Line }) {
  return line.tokens.map(({ content, color }, index) => (
    <span key={index} style={{ color }}>
      {content}
    </span>
  ));
});

function Coloured({ code, language, children }: MarkdownCodeProps & { language: string }) {
  const { value: grammar } = useOnDemand(grammarOf(language.toLowerCase()));
  const cache = useMemo(() => grammar && new Lines(grammar), [grammar]);
  if (!cache) return children;
  const texts = code.split('\n');
  const lines = cache.of(texts.slice(0, MAX_LINES));
  return (
    <>
      {lines.map((line, index) => (
        <span key={index}>
          <Tokens line={line} />
          {index < texts.length - 1 && '\n'}
        </span>
      ))}
      {texts.slice(MAX_LINES).join('\n')}
    </>
  );
}

/**
 * For `StreamMarkdown`'s `highlight`. Shiki and each grammar load with the first block that needs
 * them. From then on code is coloured in the render that shows it, so an open block never flickers.
 */
export function Shiki({ language, ...props }: MarkdownCodeProps): ReactNode {
  return language ? <Coloured language={language} {...props} /> : props.children;
}
