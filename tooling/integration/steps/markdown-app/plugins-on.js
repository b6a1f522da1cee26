import { Katex } from 'fieldstream/ui/katex';
import { Shiki } from 'fieldstream/ui/shiki';

export const plugins = { math: Katex, highlight: Shiki };
