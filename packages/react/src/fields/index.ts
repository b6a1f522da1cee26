export type { FieldsOptions } from '@fieldstream/client';
export { useFields, type Fields } from './use-fields';
