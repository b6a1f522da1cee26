// Shared by the workspace. What users may import is listed in packages/client/src/public.ts.
export * from './error';
export * from './json';
export * from './stream';
export * from './patch';
export * from './parse';
export * from './schema';
export * from './snapshot';
export * from './wire';
