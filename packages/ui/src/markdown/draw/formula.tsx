import { useContext, type ReactNode } from 'react';
import type { MathToken } from '../read/tokens';
import { Guard } from './guard';
import { SettingsContext } from './settings';

interface FormulaProps {
  token: Omit<MathToken, 'type'>;
  as: 'div' | 'span';
  /** Whether it is at the end of growing text. */
  growing: boolean;
  caret?: ReactNode;
}

/** TeX as written, or through the `math` component. */
export function Formula({ token, as: Tag, growing, caret }: FormulaProps): ReactNode {
  const { math: Typeset } = useContext(SettingsContext);
  const { raw, tex, display, closed } = token;
  const open = growing && !closed;
  // In a line of text it waits for its closer, since it may still turn out to be no formula.
  if (Typeset && open && Tag === 'span') return null;
  const written = (
    <span className="fs-tex">
      {raw.trim()}
      {caret}
    </span>
  );
  return (
    // A wide formula scrolls, so the keyboard must reach it.
    <Tag
      className="fs-math"
      data-display={display ? '' : undefined}
      tabIndex={display ? 0 : undefined}
    >
      {Typeset && (closed || open) ? (
        <Guard source={raw} fallback={written}>
          <Typeset tex={tex} display={display} open={open}>
            {written}
          </Typeset>
        </Guard>
      ) : (
        written
      )}
    </Tag>
  );
}
