// Shared by the workspace. What users may import is listed in packages/client/src/public.ts.
export * from './error';
export * from './json';
export * from './stream';
export * from './patch/apply';
export * from './patch/patch';
export * from './patch/pointer';
export * from './parse';
export * from './schema';
export * from './wire/decode';
export * from './wire/encode';
export * from './wire/formats/options';
export * from './wire/read';
export * from './wire/response';
