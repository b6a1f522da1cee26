import { useField } from '@fieldstream/react';
import { memo, useContext, useMemo, type NamedExoticComponent, type ReactNode } from 'react';
import { identityOf, isHidden, SettingsContext, type Place } from './context';
import { branchOf, isContainer, kindOf, selectType } from './kind';
import { overrideAt, type AutoRenderer } from './options';

/** Below this depth a container opens only once it has data, which bounds any schema's skeleton. */
const SKELETON_DEPTH = 6;
/** Below this depth a value shows as JSON, where it would otherwise overflow the stack. */
const MAX_DEPTH = 48;

/** Any value: it chooses the component, and renders again only if that choice may have changed. */
export function Value(place: Place): ReactNode {
  const { field, path, label, trail } = place;
  const settings = useContext(SettingsContext);
  const type = useField(field, selectType);
  const shape = useField(field, (state) => branchOf(place.shape, state));
  const identity = identityOf(shape);
  const below = useMemo(() => [...trail, identity], [trail, identity]);

  if (isHidden(settings, place)) return null;
  const kind = kindOf(shape ?? place.shape, type);
  const draw =
    overrideAt(settings, path) ?? (kind && (settings.types?.[kind] as AutoRenderer | undefined));
  if (draw) return draw(field, { path, label, schema: shape?.schema });

  const { Members, Items, Leaf } = settings.variant;
  const waits = !shape || trail.includes(identity) || trail.length >= SKELETON_DEPTH;
  const opens = type === 'open' ? !waits : type !== 'none';
  if (isContainer(kind) && opens && trail.length < MAX_DEPTH) {
    const Container = kind === 'object' ? Members : Items;
    return <Container {...place} shape={shape} trail={below} />;
  }
  return <Leaf {...place} kind={kind} />;
}

export const Item: NamedExoticComponent<Place> = /* @__PURE__ */ memo(function Item(place) {
  const type = useField(place.field, selectType);
  if (isHidden(useContext(SettingsContext), place)) return null;
  return (
    <li data-kind={kindOf(place.shape, type)}>
      <Value {...place} />
    </li>
  );
});
