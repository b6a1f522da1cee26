import type { Json } from '../../json';

export type StreamFormat =
  'fieldstream' | 'langdiff' | 'json-lines' | 'ag-ui' | 'objectweaver' | 'ui-message';

export interface FormatOptions {
  /** Whose format the body is in. By default it is detected. */
  format?: StreamFormat;
  /** Mends a `replace` of a missing key and an `add` to a missing array, and reports each. */
  lenient?: boolean;
  /** The value that the first patch applies to. */
  initialValue?: Json;
  /** In a UI message stream: read the input of the first call of this tool. */
  tool?: string;
  /** In a UI message stream: read the data part of this name, such as `dish` for `data-dish`. */
  dataPart?: string;
}
