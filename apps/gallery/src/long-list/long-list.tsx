/* eslint-disable react-hooks/incompatible-library -- React Compiler leaves this component alone. */
import { useVirtualizer } from '@tanstack/react-virtual';
import type { Field } from 'fieldstream';
import { useItems } from 'fieldstream/react';
import { StreamText } from 'fieldstream/ui';
import { useCallback, useRef } from 'react';

export function LongList({ lines }: { lines: Field<string[]> }) {
  const rows = useItems(lines);
  const box = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: rows.length,
    getItemKey: useCallback((index: number) => rows[index]!.key, [rows]),
    getScrollElement: () => box.current,
    estimateSize: () => 32,
  });
  return (
    <div ref={box} tabIndex={0} style={{ height: 400, overflow: 'auto' }}>
      <div style={{ position: 'relative', height: virtual.getTotalSize() }}>
        {virtual.getVirtualItems().map(({ key, index, start }) => (
          <StreamText
            key={key}
            field={rows[index]!.field}
            style={{ position: 'absolute', top: start }}
          />
        ))}
      </div>
    </div>
  );
}
