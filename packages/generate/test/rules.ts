// What each provider's API accepts in a request, written from its documentation and apart from
// src/schema/subset.ts, so that a mistake there shows.

export type Api = 'chat' | 'responses' | 'anthropic' | 'gemini' | 'compatible';

/** Every schema inside `schema`, itself included. */
export function nodesOf(schema: any): any[] {
  if (typeof schema !== 'object' || !schema) return [];
  const named = [schema.properties, schema.$defs].flatMap((map) => Object.values(map ?? {}));
  const nested = ['items', 'additionalProperties', 'anyOf', 'oneOf', 'allOf', 'prefixItems'];
  return [schema, ...[...named, ...nested.flatMap((key) => schema[key])].flatMap(nodesOf)];
}

const targetOf = (root: any, ref: string) => root.$defs?.[ref.replace('#/$defs/', '')];

function recurses(root: any, node = root, trail: string[] = []): boolean {
  return nodesOf({ ...node, $defs: undefined }).some(
    ({ $ref }) =>
      $ref && (trail.includes($ref) || recurses(root, targetOf(root, $ref), [...trail, $ref])),
  );
}

type Need = (holds: unknown, rule: string) => void;

const answerTool = (tools: any[] = []) =>
  tools.find(({ name }) => ['respond', 'json'].includes(name));

function forbid(need: Need, schema: any, keywords: string): void {
  for (const node of nodesOf(schema)) {
    for (const key of keywords.split(' ')) need(!(key in node), `${key} is not supported`);
  }
}

function anySchema(need: Need, schema: any): void {
  need(schema.type === 'object' && !schema.anyOf, 'the root must be an object');
  for (const node of nodesOf(schema)) {
    need(!Object.keys(node).some((key) => key.startsWith('x-')), 'x- hints must stay behind');
    need(!node.$ref || targetOf(schema, node.$ref), `${node.$ref} must exist`);
  }
}

function openAiSchema(need: Need, schema: any, strict: boolean): void {
  anySchema(need, schema);
  if (!strict) return;
  forbid(
    need,
    schema,
    'allOf oneOf not if prefixItems patternProperties propertyNames uniqueItems',
  );
  for (const node of nodesOf(schema)) {
    need(node.type || node.anyOf || node.$ref, 'every schema needs a type');
    if (node.type !== 'object') continue;
    need(node.additionalProperties === false, 'objects must be closed');
    const names = Object.keys(node.properties);
    need(String(names) === String(node.required), 'every property must be required');
  }
}

function openAi(need: Need, body: any, api: Api): void {
  const flat = api === 'responses';
  const format = flat ? body.text?.format : body.response_format;
  const tools = body.tools?.map((tool: any) => tool.function ?? tool);
  const tool = answerTool(tools);
  if (api === 'chat') need(body.stream_options?.include_usage, 'usage must be asked for');
  if (format?.type === 'json_object') {
    need(/json/i.test(JSON.stringify(body.messages ?? body.input)), 'the prompt must say JSON');
  }
  if (format?.type === 'json_schema') {
    const { name, schema, strict } = flat ? format : format.json_schema;
    need(/^[\w-]{1,64}$/.test(name), 'the schema needs a name');
    openAiSchema(need, schema, strict);
  }
  if (!tool) return;
  openAiSchema(need, tool.parameters, tool.strict);
  const choice = body.tool_choice;
  const forced =
    api === 'compatible' || tools.length > 1
      ? choice === 'required'
      : (choice?.function ?? choice)?.name === tool.name;
  need(forced, 'the tool must be forced');
}

function anthropic(need: Need, body: any): void {
  need(body.max_tokens > 0, 'max_tokens is required');
  const tool = answerTool(body.tools);
  if (tool) need(['tool', 'any'].includes(body.tool_choice?.type), 'the tool must be forced');
  const schema = body.output_config?.format?.schema ?? tool?.input_schema;
  if (!schema) return;
  anySchema(need, schema);
  if (tool && !tool.strict) return;
  need(!recurses(schema), 'recursion is not supported');
  forbid(need, schema, 'oneOf not minimum maximum multipleOf minLength maxLength maxItems');
  for (const node of nodesOf(schema)) {
    need(node.type !== 'object' || node.additionalProperties === false, 'objects must be closed');
    need(!(node.minItems > 1), 'minItems must be 0 or 1');
  }
}

function gemini(need: Need, { generationConfig: config, tools, toolConfig }: any): void {
  const tool = answerTool(tools?.[0].functionDeclarations);
  need(!(tools && config.responseMimeType), 'Gemini 2 takes no JSON type beside tools');
  const openApi = config.responseSchema ?? tool?.parameters;
  const jsonSchema = config.responseJsonSchema ?? tool?.parametersJsonSchema;
  const schema = openApi ?? jsonSchema;
  if (!schema) return;
  need(!(openApi && jsonSchema), 'only one form of schema is allowed');
  if (tool) need(toolConfig?.functionCallingConfig.mode === 'ANY', 'the tool must be forced');
  else need(config.responseMimeType === 'application/json', 'a schema needs the JSON type');
  anySchema(need, schema);
  forbid(need, schema, openApi ? '$ref $defs const additionalProperties' : 'const pattern');
  for (const node of nodesOf(schema)) {
    const names = Object.keys(node.properties ?? {});
    need(String(names) === String(node.propertyOrdering ?? []), 'properties need their order');
    need(!node.$ref || Object.keys(node).length === 1, '$ref takes no siblings');
  }
}

/** The rules that a request body breaks. */
export function faultsOf(api: Api, body: any): string[] {
  const faults = new Set<string>();
  const need: Need = (holds, rule) => void (holds || faults.add(rule));
  if (api !== 'gemini') need(body.stream === true, 'stream must be true');
  if (api === 'anthropic') anthropic(need, body);
  else if (api === 'gemini') gemini(need, body);
  else openAi(need, body, api);
  return [...faults];
}
