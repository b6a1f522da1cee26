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
  /** Whether it is told the order of an object's properties, as `propertyOrdering`. */
  ordered?: boolean;
  /** A property's name or an enum's value that matches this cannot be enforced. */
  badLiteral?: RegExp;
  /** The most that a constrained schema may hold. */
  limits: Partial<Record<Measure, number>>;
}

/** `characters` are those of all names and values. `longEnum` is the same for one of over 250 values. */
export type Measure =
  'properties' | 'optionals' | 'unions' | 'enumValues' | 'depth' | 'characters' | 'longEnum';

const COMMON_FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

/** Lookaround, named groups, backreferences, word boundaries and Unicode classes make no grammar. */
const FANCY_PATTERN = /\(\?[=!<]|\\[1-9kbBpP]/;

export const OPENAI: Subset = {
  keeps(rule, value) {
    if (rule === 'format') return COMMON_FORMATS.test(String(value));
    if (rule === 'pattern') return !FANCY_PATTERN.test(String(value));
    return /^(multipleOf|(exclusiveM|m)(in|ax)imum|(min|max)Items)$/.test(rule);
  },
  allRequired: true,
  recursion: true,
  closed: true,
  // Whatever JSON has to escape.
  badLiteral: /["\\\p{Cc}]/u,
  limits: { properties: 5000, depth: 10, enumValues: 1000, characters: 120_000, longEnum: 15_000 },
};

export const FINE_TUNED: Subset = { ...OPENAI, keeps: () => false };

/** For any other model. llama.cpp refuses a pattern that is not anchored at both ends. */
export const COMPATIBLE: Subset = {
  ...OPENAI,
  keeps: (rule, value) =>
    OPENAI.keeps(rule, value) && (rule !== 'pattern' || /^\^.*\$$/s.test(String(value))),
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
  ordered: true,
  limits: {},
};
