// A wrapper's key may be packaging, or may say what the value is: `{"millions": 3}` is not 3.
import type { Issue } from '../../error';
import { isContainer, type Json } from '../../json';
import { joinPointer } from '../../patch/pointer';
import type { Fit } from '../align/fit';
import { foldKey } from '../align/fold';
import { namesMagnitude } from './magnitudes';

/** Keys that say nothing about what they hold. */
export const PACKAGING: RegExp =
  /^(?:final|json)?(?:value|item|element|result|answer|output|response|data|payload|body|content|text|list|array|json|object|string|number|int(?:eger)?|bool(?:ean)?|amount|count|total|score)s?$/;
/** Keys that make something else of what they hold. */
const QUALIFIER =
  /^(?:[lg]te?|(?:less|more|greater)than|at(?:least|most)|under|over|below|above|cents|examples?|sample|template|exclude[ds]?|except|without|refusal)$/;
/** In place of a member's value, these repeat its schema. */
const KEYWORD = /^(?:\$ref|format|pattern|default)$/;

/** Its own keys show what it is. */
const hasKeys = (value: Json | undefined): boolean =>
  Array.isArray(value) ? value.some(isContainer) : isContainer(value);

/** `tag` and `tags`, or `city` and `cityName`, but not `safe` and `unsafe`. */
const areAlike = (a: string, b: string) => a.startsWith(b) || b.startsWith(a.replace(/y$/, ''));

/** True if `key` says something that is lost without it. `name` is the schema's for the value. */
function changesMeaning(key: string, name: string | undefined, fit: Fit): boolean {
  const folded = foldKey(key);
  if (PACKAGING.test(folded) || (name && areAlike(folded, foldKey(name)))) return false;
  if (QUALIFIER.test(folded) || (name && KEYWORD.test(key))) return true;
  if (typeof fit.value === 'number' && namesMagnitude(key.replace(/(?=[A-Z][a-z])/g, ' '))) {
    return true;
  }
  // Text speaks for itself. A number, a boolean or a plain list is what its key says it is.
  return name !== undefined && typeof fit.value !== 'string' && !hasKeys(fit.value);
}

export function issuesOfWrappers(root: Fit): Issue[] {
  const issues: Issue[] = [];
  const places: [fit: Fit, path: string, name?: string][] = [[root, '']];
  for (const [fit, path, name] of places) {
    // `{"excluded": ["nuts"]}` has lost one key and gained another, to be `{"ingredients": ["nuts"]}`.
    const [gained] = fit.repairs?.includes('value-for-object') ? (fit.members ?? []) : [];
    const key = fit.wrappers?.find((each) =>
      gained ? changesMeaning(each, String(gained[0]), gained[1]) : changesMeaning(each, name, fit),
    );
    if (key !== undefined) {
      const message = `It is written under the key ${JSON.stringify(key)}, which may change its meaning`;
      issues.push({ path, message });
    }
    for (const [key, member] of fit.members ?? []) {
      places.push([member, joinPointer(path, key), typeof key === 'string' ? key : name]);
    }
  }
  return issues;
}
