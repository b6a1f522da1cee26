/** The part of JSON Schema that a provider's constrained output accepts. */
export interface Subset {
  /** Whether a rule such as `minimum` may be sent. The others go into the description. */
  keeps(rule: string, value: unknown): boolean;
  /** Every property must be required, so an optional one becomes nullable. */
  allRequired?: boolean;
  /** `optional`: a cycle must pass through a property that is not required. */
  recursion: boolean | 'optional';
  /** Whether it needs `additionalProperties: false` on every object. */
  closed: boolean;
  /** The most that a constrained schema may hold. */
  limits: Partial<Record<Measure, number>>;
}

export type Measure = 'properties' | 'optionals' | 'unions' | 'enumValues' | 'depth';

const COMMON_FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

export const OPENAI: Subset = {
  keeps: (rule, value) =>
    rule === 'format'
      ? COMMON_FORMATS.test(String(value))
      : /^(pattern|multipleOf|(exclusiveM|m)(in|ax)imum|(min|max)Items)$/.test(rule),
  allRequired: true,
  recursion: true,
  closed: true,
  limits: { properties: 5000, depth: 10, enumValues: 1000 },
};

export const ANTHROPIC: Subset = {
  keeps: (rule, value) =>
    rule === 'format'
      ? value === 'uri' || COMMON_FORMATS.test(String(value))
      : rule === 'minItems' && Number(value) <= 1,
  recursion: false,
  closed: true,
  limits: { optionals: 24, unions: 16 },
};

/** `@ai-sdk/google` drops bounds and patterns silently, so they are said in words instead. */
export const GEMINI: Subset = {
  keeps: (rule, value) => rule === 'format' && value === 'date-time',
  recursion: 'optional',
  closed: false,
  limits: {},
};
