'use client';

export { Shiki } from './shiki';
