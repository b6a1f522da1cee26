import type { Issue } from '../../error';
import type { Json } from '../../json';
import { joinPointer } from '../../patch/pointer';
import type { Repair } from '../../stream';

/** A value as it reads under one schema. Paths are relative, since the reading may be dropped. */
export interface Fit {
  /** Undefined where the value is left out. */
  value: Json | undefined;
  /** Lower is better, and 0 is an exact match. */
  cost: number;
  /** It has an issue, here or below. */
  bad?: boolean;
  issue?: string;
  /** The issue is about what the text means, so the user's schema cannot overrule it. */
  firm?: boolean;
  repairs?: string[];
  /** Those of `repairs` that dropped something. */
  lossy?: string[];
  /** It waits for the review. */
  held?: boolean;
  /** The members that have a repair or an issue. */
  members?: Map<string | number, Fit>;
  /** Of an object that lacked members: their keys, and the object before they were filled in. */
  missing?: string[];
  base?: Json;
  /** An object with members, none of which the schema knows. */
  stray?: boolean;
  /** One value that was put in a list. */
  listed?: boolean;
  /** The keys of the wrappers that came off it. */
  wrappers?: string[];
}

/** Costs. Each is out of reach of a few of the one before. */
export const COERCED = 1;
export const RESHAPED = 3;
export const ISSUE = 1e4;
export const WRONG_KIND = 1e8;

export const exact = (value: Json | undefined): Fit => ({ value, cost: 0 });

export const coerced = (value: Json | undefined, kind: string, cost: number = COERCED): Fit => ({
  value,
  cost,
  repairs: [kind],
});

export const failed = (value: Json | undefined, issue: string): Fit => ({
  value,
  cost: ISSUE,
  bad: true,
  issue,
});

export const refused = (value: Json | undefined, issue: string): Fit => ({
  ...failed(value, issue),
  firm: true,
});

export const HELD: Fit = { value: undefined, cost: COERCED, held: true };

/** The kinds of repair that always drop something. Others may, and are marked where they do. */
const LOSSY = /^(?:unknown-key|duplicate-key|unsafe-key|stray-text|missing-value|ellipsis)$/;

export const lossy = (fit: Fit, kind: string): Fit => ({
  ...fit,
  lossy: [...(fit.lossy ?? []), kind],
});

export const isLossy = (fit: Fit, kind: string): boolean =>
  LOSSY.test(kind) || !!fit.lossy?.includes(kind);

export const withRepairs = (fit: Fit, repairs: string[] | undefined, cost = 0): Fit =>
  repairs ? { ...fit, cost: fit.cost + cost, repairs: [...repairs, ...(fit.repairs ?? [])] } : fit;

/** `fit` as the only item of a list, or as the only member of an object. */
export function wrapped(fit: Fit, key: string | number): Fit {
  const { value, cost, bad, stray } = fit;
  return {
    value: key === 0 ? [value!] : { [key]: value! },
    cost: cost + RESHAPED,
    bad,
    stray,
    listed: key === 0,
    repairs: [key === 0 ? 'one-for-list' : 'value-for-object'],
    members: new Map([[key, fit]]),
  };
}

/** The cheaper of two fits. The first wins a tie. */
export const cheaper = (a: Fit | undefined, b: Fit | undefined): Fit | undefined =>
  a && !(b && b.cost < a.cost) ? a : b;

export interface Notes {
  repairs: Repair[];
  issues: Issue[];
  firm: boolean;
}

/** Every repair and issue in `fit`, in document order. */
export function notesOf(root: Fit, rootPath: string): Notes {
  const notes: Notes = { repairs: [], issues: [], firm: false };
  const stack = [{ fit: root, path: rootPath }];
  while (stack.length) {
    const { fit, path } = stack.pop()!;
    for (const kind of new Set(fit.repairs)) {
      notes.repairs.push(isLossy(fit, kind) ? { kind, path, lossy: true } : { kind, path });
    }
    if (fit.issue) notes.issues.push({ path, message: fit.issue });
    if (fit.firm) notes.firm = true;
    for (const [key, member] of [...(fit.members ?? [])].reverse()) {
      stack.push({ fit: member, path: joinPointer(path, key) });
    }
  }
  return notes;
}
