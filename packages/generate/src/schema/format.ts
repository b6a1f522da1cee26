import type { Schema } from '@fieldstream/core';
import { flatten } from './flat';
import { describeRules, inlined, joinLines, shapeOf, type Definition, type Shape } from './shape';

/**
 * The schema as a compact type definition, for a prompt. Descriptions and rules become comments,
 * and aliases stand in for real names. Recursive and repeated types are named and listed last.
 * A schema that has no JSON Schema gives `any`.
 */
export function outputFormat(schema: Schema): string {
  return formatShape(shapeOf(flatten(schema)));
}

/** Everything said about a value, up to where a property of its own begins. */
function notesOf(outer: Shape): string | undefined {
  const shape = inlined(outer);
  const inner = shape.kind === 'array' ? [shape.items] : shape.kind === 'tuple' ? shape.items : [];
  if (shape.kind === 'object' && shape.rest && !shape.properties.length) inner.push(shape.rest);
  return joinLines(
    shape.description,
    describeRules(shape.rules),
    ...(shape.kind === 'union' ? shape.options.map(optionNotes) : []),
    ...inner.map(notesOf).map((notes) => notes && `each: ${notes}`),
  );
}

const hasBody = (shape: Shape) => shape.kind === 'object' && shape.properties.length > 0;

/** A note must say which option it is about. An object's goes inside its braces. */
function optionNotes(outer: Shape): string | undefined {
  const option = inlined(outer);
  if (hasBody(option)) return undefined;
  const notes = notesOf(option);
  const isLiteral = option.kind === 'enum' && option.values.length === 1;
  return notes && isLiteral ? `${JSON.stringify(option.values[0])}: ${notes}` : notes;
}

const comment = (notes: string | undefined, indent: string) =>
  (notes?.split(/\r\n?|\n/) ?? []).map((line) => `${indent}// ${line}\n`).join('');

export function formatShape(root: Shape): string {
  const named = new Set<Definition>();

  function printMap(shape: Shape & { kind: 'object' }, rest: Shape, indent: string): string {
    return `[key: ${shape.keys ? print(shape.keys, indent) : 'string'}]: ${print(rest, indent)}`;
  }

  function printObject(shape: Shape & { kind: 'object' }, indent: string, notes?: string): string {
    const { properties, rest } = shape;
    if (!properties.length) return rest ? `{ ${printMap(shape, rest, indent)} }` : '{}';
    const inner = `${indent}  `;
    const lines = properties.map(({ name, required, shape }) => {
      const key = /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
      const member = `${key}${required ? '' : '?'}: ${print(shape, inner)}`;
      return `${comment(notesOf(shape), inner)}${inner}${member}\n`;
    });
    if (rest) lines.push(`${inner}${printMap(shape, rest, inner)}\n`);
    return `{\n${comment(notes, inner)}${lines.join('')}${indent}}`;
  }

  function printList(outer: Shape, indent: string): string {
    const items = inlined(outer);
    const isChoice = items.kind === 'union' || (items.kind === 'enum' && items.values.length > 1);
    return isChoice ? `(${print(items, indent)})[]` : `${print(items, indent)}[]`;
  }

  function print(outer: Shape, indent: string): string {
    const shape = inlined(outer);
    switch (shape.kind) {
      case 'ref':
        named.add(shape.definition);
        return shape.definition.name;
      case 'enum':
        return shape.values.map((value) => JSON.stringify(value)).join(' | ');
      case 'union':
        return shape.options
          .map(inlined)
          .map((option) =>
            option.kind === 'object' && hasBody(option)
              ? printObject(option, indent, notesOf(option))
              : print(option, indent),
          )
          .join(' | ');
      case 'array':
        return printList(shape.items, indent);
      case 'tuple': {
        const items = shape.items.map((item) => print(item, indent));
        if (shape.rest) items.push(`...${printList(shape.rest, indent)}`);
        return `[${items.join(', ')}]`;
      }
      case 'object':
        return printObject(shape, indent);
      case 'integer':
        return 'int';
      default:
        return shape.kind;
    }
  }

  let text = comment(notesOf(root), '') + print(root, '');
  // A Set's iterator also visits what printing adds to it.
  for (const { name, shape } of named) {
    text += `\n\n${comment(notesOf(shape), '')}type ${name} = ${print(shape, '')}`;
  }
  return text;
}
