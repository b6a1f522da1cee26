'use client';

export type { MarkdownComponents } from './elements';
export { StreamMarkdown, type StreamMarkdownProps } from './stream-markdown';
