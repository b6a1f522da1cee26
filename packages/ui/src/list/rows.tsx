import { memo, type NamedExoticComponent, type ReactNode } from 'react';

const FAN_OUT = 32;

interface RowsProps {
  start: number;
  end: number;
  /** How many rows each child covers. */
  span: number;
  render(index: number): ReactNode;
}

function children({ start, end, span, render }: RowsProps): ReactNode[] {
  const nodes = [];
  for (let at = start; at < end; at += span) {
    const range = { start: at, end: Math.min(at + span, end), span: span / FAN_OUT, render };
    nodes.push(<Rows key={at} {...range} />);
  }
  return nodes;
}

const Rows: NamedExoticComponent<RowsProps> = /* @__PURE__ */ memo(function Rows(props) {
  return props.span < 1 ? props.render(props.start) : children(props);
});

/**
 * Rows 0 to `count`, as a tree of memoised ranges that adds no DOM. A new row renders one path of
 * the tree and no other row. A new `render` renders every row, so a closure never goes stale.
 */
export function rows(count: number, render: RowsProps['render']): ReactNode {
  return children({ start: 0, end: count, span: FAN_OUT * FAN_OUT, render });
}
