export * from './decode';
export * from './encode';
export * from './formats/options';
export * from './read';
export * from './response';
