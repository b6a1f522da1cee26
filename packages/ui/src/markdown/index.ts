'use client';

export type { MarkdownCodeProps, MarkdownComponents, MarkdownMathProps } from './draw/settings';
export type { MarkdownSyntax } from './read/tokens';
export { StreamMarkdown, type StreamMarkdownProps } from './stream-markdown';
