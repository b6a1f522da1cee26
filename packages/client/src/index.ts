// Shared by the workspace. What users may import is listed in ./public.ts.
export * from './connection/connection';
export * from './connection/lifecycle';
export * from './connection/options';
export * from './connection/patch-transport';
export { isServer } from './connection/registry';
export * from './connection/text-transport';
export * from './create-store';
export * from './field/items';
export * from './field/node';
export * from './field/types';
export { Feed } from './follow/feed';
export type { FieldsOptions } from './follow/options';
export * from './store/engine';
export type { Snapshot } from './store/snapshot';
export * from './store/state';
export * from './stream-store';
export * from './watch/watch';
