import { childField, type FieldRef, type FieldState } from '@fieldstream/client';
import { narrow, type Shape } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { memo, useState, type NamedExoticComponent } from 'react';
import { keysOf } from '../part/shape';
import { selectStatus } from '../part/status';
import { preview } from './preview';

const PAGE = 50;
const OPEN_DEPTH = 3;

interface NodeProps {
  field: FieldRef;
  shape: Shape | undefined;
  name: string;
  depth: number;
  /** The label of the button that shows further members. */
  more: string;
}

const selectPreview = ({ value }: FieldState) => preview(value);
const selectIssue = ({ issue }: FieldState) => issue;

/** One field's state, and below it those of its members, the ones still to come included. */
export const TreeNode: NamedExoticComponent<NodeProps> = /* @__PURE__ */ memo(function Node(props) {
  const { field, name, depth, more } = props;
  const [open, setOpen] = useState(depth < OPEN_DEPTH);
  const [limit, setLimit] = useState(PAGE);
  const status = useField(field, selectStatus);
  const issue = useField(field, selectIssue);
  const text = useField(field, selectPreview);
  const shape = useField(field, ({ value }) => props.shape && narrow(props.shape, value));
  const members = useField(field, ({ value }) =>
    Array.isArray(value) ? Math.min(value.length, limit + 1) : JSON.stringify(keysOf(shape, value)),
  );
  const keys: string[] =
    typeof members === 'string' ? JSON.parse(members) : Object.keys([...Array(members)]);

  return (
    <li>
      <div className="fs-inspector-row" data-state={status}>
        {keys.length ? (
          <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
            {name}
          </button>
        ) : (
          <span className="fs-inspector-key">{name}</span>
        )}
        <span className="fs-inspector-value" title={issue}>
          {text} {issue}
        </span>
        <span className="fs-inspector-state">{status}</span>
      </div>
      {open && keys.length > 0 && (
        <ul>
          {keys.slice(0, limit).map((key) => (
            <TreeNode
              key={key}
              field={childField(field, key)}
              shape={shape?.child(key)}
              name={key || '""'}
              depth={depth + 1}
              more={more}
            />
          ))}
          {keys.length > limit && (
            <li>
              <button type="button" className="fs-button" onClick={() => setLimit(limit + PAGE)}>
                {more}
              </button>
            </li>
          )}
        </ul>
      )}
    </li>
  );
});
