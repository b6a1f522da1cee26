const GROUPING = /\\(begin|end)\{([^{}]*)\}|\\(left|right)(?![a-z])|\\.|[{}]/gi;
/** A command or environment whose name may still grow, or a script with nothing in it yet. */
const UNFINISHED = /(?:\\(?:begin|end)(?:\{[^{}]*)?|(?<!\\)\\[a-z]*|[_^])\s*$/i;

/** A formula that is still being written, with its open groups and environments closed. */
export function closeTex(unfinished: string): string {
  const tex = unfinished.replace(UNFINISHED, '');
  const closers: string[] = [];
  for (const { 0: found, 1: boundary, 2: environment, 3: side } of tex.matchAll(GROUPING)) {
    if (boundary === 'begin') closers.push(`\\end{${environment}}`);
    else if (side === 'left') closers.push('\\right.');
    else if (found === '{') closers.push('}');
    else if (boundary || side || found === '}') closers.pop();
  }
  return tex + closers.reverse().join('');
}
