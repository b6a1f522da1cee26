import type { FieldRef } from '@fieldstream/client';
import type { Schema } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { useMemo } from 'react';
import { definePart, renderPart, type Part } from '../part/part';
import { shapeOf } from '../part/shape';
import { selectStatus } from '../part/status';
import { OptionsContext, type AutoOptions } from './options';
import { Value } from './value';

export interface AutoViewProps extends AutoOptions {
  field: FieldRef;
  /** The schema of `field`. Default: its part of the schema that the hook was given. */
  schema?: Schema;
}

/**
 * A whole labelled view, skeleton included, from a schema. With no schema it follows the data.
 * A recursive part opens only as its data arrives, and keys that the schema lacks are shown too.
 */
export const AutoView: Part<'div', AutoViewProps> = /* @__PURE__ */ definePart<AutoViewProps>(
  function AutoView(props, ref) {
    const { field, schema, paths, types, label, placeholders, imageHosts, ...host } = props;
    const status = useField(field, selectStatus);
    const shape = shapeOf(field, schema);
    const view = useMemo(
      () => (
        <OptionsContext.Provider value={{ paths, types, label, placeholders, imageHosts }}>
          <Value field={field} shape={shape} path="" label="" trail={[]} />
        </OptionsContext.Provider>
      ),
      [field, shape, paths, types, label, placeholders, imageHosts],
    );
    return renderPart({ ...host, as: host.as ?? 'div' }, ref, 'fs-auto', status, view);
  },
);
