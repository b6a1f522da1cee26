'use client';

export { Katex, type KatexProps } from './katex';
