export * from './apply';
export * from './limits';
export * from './patch';
export * from './pointer';
