import type { Schema, Shape } from '@fieldstream/core';
import { flatten } from './flat';
import { isTuple, Outline, type Use } from './outline';
import { describeRules, joinLines, rulesOf, spell } from './wording';

/**
 * The schema as a compact type definition, for a prompt. Descriptions and rules become comments,
 * and aliases stand in for real names. Recursive and repeated types are named and listed last.
 * A schema that has no JSON Schema gives `any`.
 */
export function outputFormat(schema: Schema): string {
  return formatOutline(new Outline(flatten(schema)));
}

const hasBody = ({ shape, name }: Use) => !name && shape.kind === 'object' && shape.keys.length > 0;

const literalsOf = (shape: Shape) =>
  shape.values?.map((value) => JSON.stringify(spell(shape, value))) ?? [];

const comment = (notes: string | undefined, indent: string) =>
  (notes?.split(/\r\n?|\n/) ?? []).map((line) => `${indent}// ${line}\n`).join('');

/** Everything said about a value, up to where a property of its own begins. */
function notesOf(outline: Outline, use: Use): string | undefined {
  const { shape, description, name } = use;
  if (name) return description;
  const isList = shape.kind === 'array' || (shape.kind === 'object' && !hasBody(use));
  const inner = isTuple(shape) ? outline.items(shape) : isList ? outline.rest(shape) : [];
  const options = shape.kind === 'union' ? outline.options(shape) : [];
  return joinLines(
    description,
    describeRules(rulesOf(shape)),
    ...options.map((option) => optionNotes(outline, option)),
    ...inner.map((item) => notesOf(outline, item)).map((notes) => notes && `each: ${notes}`),
  );
}

/** A note must say which option it is about. An object's goes inside its braces. */
function optionNotes(outline: Outline, option: Use): string | undefined {
  if (hasBody(option)) return undefined;
  const notes = notesOf(outline, option);
  const literals = option.name ? [] : literalsOf(option.shape);
  return notes && literals.length === 1 ? `${literals[0]}: ${notes}` : notes;
}

export function formatOutline(outline: Outline): string {
  const named = new Map<string, Shape>();

  function printObject(shape: Shape, indent: string, notes?: string): string {
    const properties = outline.properties(shape);
    const inner = properties.length ? `${indent}  ` : indent;
    const lines = properties.map(({ name, required, use }) => {
      const key = /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
      const member = `${key}${required ? '' : '?'}: ${print(use, inner)}`;
      return `${comment(notesOf(outline, use), inner)}${inner}${member}\n`;
    });
    const map = printMap(shape, inner);
    if (!lines.length) return map ? `{ ${map} }` : '{}';
    if (map) lines.push(`${inner}${map}\n`);
    return `{\n${comment(notes, inner)}${lines.join('')}${indent}}`;
  }

  function printMap(shape: Shape, indent: string): string | undefined {
    const values = outline.rest(shape);
    if (!values.length) return undefined;
    const keys = outline.keys(shape);
    const key = keys ? print(keys, indent) : 'string';
    return `[key: ${key}]: ${values.map((use) => print(use, indent)).join(' | ')}`;
  }

  function printList(items: Use, indent: string): string {
    const { shape, name } = items;
    const isChoice = !name && (shape.kind === 'union' || literalsOf(shape).length > 1);
    return isChoice ? `(${print(items, indent)})[]` : `${print(items, indent)}[]`;
  }

  function printArray(shape: Shape, indent: string): string {
    const items = outline.items(shape).map((item) => print(item, indent));
    const [list] = outline.rest(shape).map((rest) => printList(rest, indent));
    return items.length ? `[${[...items, ...(list ? [`...${list}`] : [])].join(', ')}]` : list!;
  }

  function print({ shape, name }: Use, indent: string): string {
    if (name) {
      named.set(name, shape);
      return name;
    }
    switch (shape.kind) {
      case 'enum':
        return literalsOf(shape).join(' | ');
      case 'union':
        return outline
          .options(shape)
          .map((option) =>
            hasBody(option)
              ? printObject(option.shape, indent, notesOf(outline, option))
              : print(option, indent),
          )
          .join(' | ');
      case 'array':
        return printArray(shape, indent);
      case 'object':
        return printObject(shape, indent);
      case 'integer':
        return 'int';
      default:
        return shape.kind;
    }
  }

  let text = comment(notesOf(outline, outline.root), '') + print(outline.root, '');
  // A Map's iterator also visits what printing adds to it.
  for (const [name, shape] of named) {
    const body = outline.open({ shape });
    text += `\n\n${comment(notesOf(outline, body), '')}type ${name} = ${print(body, '')}`;
  }
  return text;
}
