// Shared by the workspace. What users may import is listed in ./public.ts.
export * from './connection/connection';
export * from './connection/options';
export * from './connection/patch-transport';
export * from './connection/text-transport';
export * from './field/node';
export * from './field/types';
export * from './store/engine';
export * from './store/state';
export * from './store/store';
export * from './watch/watch';
export * from './follow';
