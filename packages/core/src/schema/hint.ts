export interface HintOptions {
  /** Show this string, object or list only when it is finished. */
  whole?: boolean;
  /** Other keys that the model may write for this property. */
  alias?: string | readonly string[];
  /** For each enum value, other words that mean it. */
  enumAliases?: Readonly<Record<string, string | readonly string[]>>;
  /** For each enum value, what it means. Only prompts use this. */
  enumDescriptions?: Readonly<Record<string, string>>;
}

// A type, not an interface, so that it fits the index signature of Zod's `.meta()`.
export type HintAnnotations = {
  'x-stream'?: 'whole';
  'x-alias'?: HintOptions['alias'];
  'x-enum-aliases'?: HintOptions['enumAliases'];
  'x-enum-descriptions'?: HintOptions['enumDescriptions'];
};

/** JSON Schema annotations that guide the parser: `z.string().meta(hint({ whole: true }))`. */
export function hint(options: HintOptions): HintAnnotations {
  const { whole, alias, enumAliases, enumDescriptions } = options;
  return {
    ...(whole && { 'x-stream': 'whole' }),
    ...(alias && { 'x-alias': alias }),
    ...(enumAliases && { 'x-enum-aliases': enumAliases }),
    ...(enumDescriptions && { 'x-enum-descriptions': enumDescriptions }),
  };
}
