// A namespace, so that a version without one of these names still loads, and reaches our error.
import * as marked from 'marked';
import type { Lexer, MarkedOptions, Tokenizer, Tokens } from 'marked';

type Overrides = Partial<Tokenizer> & ThisType<Tokenizer>;
type Extensions = Omit<NonNullable<MarkedOptions['extensions']>, 'renderers' | 'childTokens'>;

/** marked's own rules, for an override to fall back on. */
export const standard = (): Tokenizer => marked.Tokenizer.prototype;

/** A lexer with its own options: what an app has passed to `marked.use` must not change ours. */
export function createLexer(overrides: Overrides, extensions: Extensions = {}): Lexer {
  return new marked.Lexer({
    gfm: true,
    tokenizer: Object.assign(new marked.Tokenizer(), overrides),
    extensions: { renderers: {}, childTokens: {}, ...extensions },
  });
}

let usable: boolean | undefined;

/** marked does not tell its version. Before 15, its tokens held HTML where we need text. */
function givesPlainText(): boolean {
  try {
    const [code] = createLexer({}).inlineTokens('`<`') as Tokens.Codespan[];
    return code?.text === '<';
  } catch {
    return false;
  }
}

export function requireUsableMarked(): void {
  usable ??= givesPlainText();
  if (!usable) {
    throw new Error(
      'StreamMarkdown needs marked 15 or later, and an older one is installed. Run: npm install marked@latest',
    );
  }
}
