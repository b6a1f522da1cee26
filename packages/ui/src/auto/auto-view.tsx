import { nodeOf, type FieldRef } from '@fieldstream/client';
import type { Schema } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { useMemo } from 'react';
import { definePart, renderPart, type Part } from '../part/part';
import { useShape } from '../part/shape';
import { isBusy, selectStatus } from '../part/status';
import { SettingsContext } from './context';
import { form } from './form';
import type { AutoOptions } from './options';
import { page } from './page/page';
import { useGlide } from './page/use-glide';
import { Value } from './value';

export interface AutoViewProps extends AutoOptions {
  /** The value to draw. */
  field: FieldRef;
  /** The schema of `field`. Default: its part of the schema that the hook was given. */
  schema?: Schema;
  /** `form` puts a label over every value. Default `page`. */
  variant?: 'page' | 'form';
  /** The level of the page's first heading. Default 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
}

/**
 * A whole page, skeleton included, from a schema. With no schema it follows the data.
 * A recursive part opens only as its data arrives, and keys that the schema lacks are shown too.
 */
export const AutoView: Part<'div', AutoViewProps> = /* @__PURE__ */ definePart<AutoViewProps>(
  function AutoView({ field, schema, variant: look, headingLevel: level = 2, ...props }, ref) {
    const { paths, types, label, placeholders, imageHosts, as = 'div', ...host } = props;
    const status = useField(field, selectStatus);
    const shape = useShape(field, schema);
    const variant = look === 'form' ? form : page;
    const rootRef = useGlide(variant === page && isBusy(status), ref);
    const view = useMemo(() => {
      const name = nodeOf(field).keys.at(-1) ?? '';
      return (
        <SettingsContext.Provider
          value={{ variant, paths, types, label, placeholders, imageHosts }}
        >
          <Value
            field={field}
            shape={shape}
            path=""
            name={name}
            label=""
            trail={[]}
            level={level}
          />
        </SettingsContext.Provider>
      );
    }, [field, shape, variant, level, paths, types, label, placeholders, imageHosts]);
    return renderPart({ as, ...host }, rootRef, 'fs-auto', status, view);
  },
);
