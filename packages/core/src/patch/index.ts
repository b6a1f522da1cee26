export * from './apply';
export * from './patch';
export * from './pointer';
