import type { BundledLanguage, GrammarState, ThemedToken } from 'shiki';
import { OnDemand } from '../on-demand';

export interface Line {
  text: string;
  tokens: ThemedToken[];
  /** What is open at the line's end, such as a comment. */
  state: GrammarState | undefined;
}

export type Grammar = (text: string, previous: Line | undefined) => Line;

const THEME = 'fieldstream';
/** A longer line is minified code or data, on which a grammar can take seconds. */
const MAX_LINE_LENGTH = 1000;

async function createHighlighter() {
  const shiki = await import('shiki');
  if (!shiki.createJavaScriptRegexEngine) throw new Error('The installed shiki is too old.');
  // Colours are CSS variables, so code follows the page's theme and no theme is downloaded.
  const theme = shiki.createCssVariablesTheme({ name: THEME, variablePrefix: '--fs-code-' });
  // This engine needs no WebAssembly, which a content security policy may forbid.
  const engine = shiki.createJavaScriptRegexEngine({ forgiving: true });
  const highlighter = await shiki.createHighlighter({ themes: [theme], langs: [], engine });
  return { highlighter, languages: shiki.bundledLanguages };
}

let shared: ReturnType<typeof createHighlighter> | undefined;

async function loadGrammar(language: string): Promise<Grammar | undefined> {
  shared ??= createHighlighter();
  const { highlighter, languages } = await shared.catch((error: unknown) => {
    shared = undefined;
    throw error;
  });
  if (!Object.hasOwn(languages, language)) return undefined;
  const lang = language as BundledLanguage;
  await highlighter.loadLanguage(lang);
  return (text, previous) => {
    const { tokens, grammarState } = highlighter.codeToTokens(text, {
      lang,
      theme: THEME,
      grammarState: previous?.state,
      tokenizeMaxLineLength: MAX_LINE_LENGTH,
      // With a time limit, a busy machine would colour the same code differently.
      tokenizeTimeLimit: 0,
    });
    return { text, tokens: tokens[0] ?? [], state: grammarState };
  };
}

const grammars = /* @__PURE__ */ new Map<string, OnDemand<Grammar | undefined>>();
const FAILURE =
  'Code shows plain, because Shiki did not load. It needs the package shiki 2 or later.';

/** The grammar of a language. It is undefined if Shiki has none. */
export function grammarOf(language: string): OnDemand<Grammar | undefined> {
  const grammar = grammars.get(language) ?? new OnDemand(() => loadGrammar(language), FAILURE);
  grammars.set(language, grammar);
  return grammar;
}
