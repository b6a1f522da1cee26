import { childOf, type Shape } from '@fieldstream/core';

/** `dailyCost` and `daily_cost` as "Daily cost". Acronyms keep their capitals. */
export function inWords(key: string): string {
  const words = key
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .replace(/[_\s]+|(?<=\p{L})-/gu, ' ')
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase())
    .trim();
  return words.replace(/^./u, (initial) => initial.toUpperCase()) || key || '""';
}

/** The title that pydantic makes up for a field: `daily_cost` as "Daily Cost". */
export const madeUpTitle = (key: string): string =>
  key
    .toLowerCase()
    .replace(/(?<!\p{L})\p{L}/gu, (initial) => initial.toUpperCase())
    .replaceAll('_', ' ')
    .trim();

/** The title that the schema gives the member `key` itself. The name of its type is none. */
export function titleOf(parent: Shape | undefined, key: string): string | undefined {
  // As written, since a title that comes through `$ref` or `allOf` belongs to the type.
  const title = childOf(childOf(parent?.schema.properties, key), 'title');
  if (typeof title !== 'string' || title.trim() === '') return undefined;
  return title !== madeUpTitle(key) && isInlinedType(parent!, key, title) ? undefined : title;
}

/** Some tools write a definition out in place of its `$ref`, class name and all. */
function isInlinedType(parent: Shape, key: string, title: string): boolean {
  const shape = parent.child(key);
  const named = shape?.kind === 'object' || shape?.kind === 'enum';
  if (!named || !/^[A-Z][\w[\],]*$/.test(title)) return false;
  const hasMadeUpTitles = (object: Shape) =>
    object.keys.some((key) => object.child(key)?.keywords.title === madeUpTitle(key));
  const shared = parent.keys.some(
    (other) => other !== key && parent.child(other)?.schema.title === title,
  );
  const humped = /[a-z][A-Z]|[_[]/.test(title);
  return humped || shared || hasMadeUpTitles(shape) || (!!shape.values && hasMadeUpTitles(parent));
}
