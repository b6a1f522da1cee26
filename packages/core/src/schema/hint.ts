/** How `AutoView` draws a value. */
export type HintView =
  | 'heading'
  | 'prose'
  | 'fact'
  | 'code'
  | 'chips'
  | 'bullets'
  | 'steps'
  | 'table'
  | 'cards'
  | 'hidden';

export interface HintOptions {
  /** Show this string, object or list only when it is finished. */
  whole?: boolean;
  /** Other keys that the model may write for this property. */
  alias?: string | readonly string[];
  /** For each enum value, other words that mean it. */
  enumAliases?: Readonly<Record<string, string | readonly string[]>>;
  /** For each enum value, what it means. Only prompts use this. */
  enumDescriptions?: Readonly<Record<string, string>>;
  /** How `AutoView` draws it, in place of its own choice. */
  view?: HintView;
  /** Its label in `AutoView`. False shows none. */
  label?: string | false;
  /** How `AutoView` writes a number or a date. */
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** For each enum value, the colour of its badge in `AutoView`. */
  tones?: Readonly<Record<string, 'neutral' | 'info' | 'success' | 'warning' | 'danger'>>;
}

// A type, not an interface, so that it fits the index signature of Zod's `.meta()`.
export type HintAnnotations = {
  'x-stream'?: 'whole';
  'x-alias'?: HintOptions['alias'];
  'x-enum-aliases'?: HintOptions['enumAliases'];
  'x-enum-descriptions'?: HintOptions['enumDescriptions'];
  'x-view'?: HintView;
  'x-label'?: HintOptions['label'];
  'x-format'?: HintOptions['format'];
  'x-tones'?: HintOptions['tones'];
};

/** JSON Schema annotations for the parser, the prompt and the kit: `z.string().meta(hint({ whole: true }))`. */
export function hint(options: HintOptions): HintAnnotations {
  const { whole, alias, enumAliases, enumDescriptions, view, label, format, tones } = options;
  return {
    ...(whole && { 'x-stream': 'whole' }),
    ...(alias && { 'x-alias': alias }),
    ...(enumAliases && { 'x-enum-aliases': enumAliases }),
    ...(enumDescriptions && { 'x-enum-descriptions': enumDescriptions }),
    ...(view && { 'x-view': view }),
    ...(label !== undefined && { 'x-label': label }),
    ...(format && { 'x-format': format }),
    ...(tones && { 'x-tones': tones }),
  };
}
