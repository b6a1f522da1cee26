export { Feed } from './feed';
export type { FieldsOptions } from './options';
