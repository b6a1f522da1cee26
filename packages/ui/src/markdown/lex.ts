import { Lexer, Marked, type Links, type MarkedOptions, type Token } from 'marked';

/** A top-level token, and exactly the text that it and the blank lines after it came from. */
export interface Block {
  token: Token;
  source: string;
}

/** For each lexer, how much text was left when each of its top-level tokens began. */
const remaining = /* @__PURE__ */ new WeakMap<object, number[]>();
let options: MarkedOptions | undefined;

function createLexer(links: Links): Lexer {
  // Our own instance: what an app has passed to `marked.use` must not change what is safe.
  options ??= new Marked({
    // With these two off, HTML is ordinary text.
    tokenizer: { html: () => undefined, tag: () => undefined },
    extensions: [
      {
        // It makes no token. It notes positions, since `raw` is not always the exact source.
        name: 'position',
        level: 'block',
        tokenizer(rest, tokens) {
          if (tokens === this.lexer.tokens) remaining.get(this.lexer)![tokens.length] = rest.length;
          return undefined;
        },
      },
    ],
  }).defaults;
  const lexer = new Lexer(options);
  lexer.tokens.links = links;
  return lexer;
}

const asText = (text: string): Token[] => [{ type: 'text', raw: text, text }];

/** The blocks of `source`. Link definitions are read from `links`, and new ones added to it. */
export function lexBlocks(source: string, links: Links): Block[] {
  const lexer = createLexer(links);
  const left: number[] = [];
  remaining.set(lexer, left);
  let tokens: Token[];
  try {
    tokens = lexer.lex(source);
  } catch {
    // Thousands of nested quotes or lists overflow the stack.
    return [{ source, token: { type: 'paragraph', raw: '', text: '', tokens: asText(source) } }];
  }
  const starts = tokens.flatMap((token, index) =>
    token.type === 'space' ? [] : { token, at: source.length - left[index]! },
  );
  return starts.map(({ token, at }, index) => ({
    token,
    source: source.slice(at, starts[index + 1]?.at),
  }));
}

export function lexInline(text: string, links: Links): Token[] {
  try {
    return createLexer(links).inlineTokens(text);
  } catch {
    return asText(text);
  }
}
