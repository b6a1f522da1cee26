export type { ResponseOptions } from './response/options';
export { toResponse } from './response/to-response';
