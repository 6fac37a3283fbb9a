import { Column } from '../arrays/column';
import { Matrix } from '../arrays/matrix';
import { MIRROR } from '../arrays/mirror';
import type { Observable } from '../arrays/observable';
import { Scalar, StringValue } from '../arrays/scalar';
import { StatisticScalar } from './statistic-scalar';

/** Makes `target` what `source` is now, sharing its samples unless they are to be copied. */
export function mirror(target: Observable, source: Observable, copy = false): void {
  if (target instanceof Column && source instanceof Column) {
    target[MIRROR](source, copy);
  } else if (target instanceof Matrix && source instanceof Matrix) {
    Object.assign(target, { unit: source.unit }).replace(source.grid, { copy });
  } else if (target instanceof Scalar && source instanceof Scalar) {
    Object.assign(target, { unit: source.unit }).set(source.value);
  } else if (target instanceof StringValue && source instanceof StringValue) {
    target.set(source.value);
  }
}

function blankLike(object: Observable): Observable {
  if (object instanceof StatisticScalar) {
    const column = shadowOf(object.column);
    if (column instanceof Column) return new StatisticScalar(column, object.statistic);
  }
  if (object instanceof Column) return new Column();
  if (object instanceof Matrix) return new Matrix();
  return object instanceof Scalar ? new Scalar() : new StringValue();
}

const shadows = /* @__PURE__ */ new WeakMap<Observable, Observable>();
const lastSeen = /* @__PURE__ */ new WeakMap<Observable, unknown>();

/**
 * The object's stand-in within the graph. For an input that is the object as it was when the pass
 * began, and for an output, what it will be when the pass ends.
 */
export function shadowOf(object: Observable): Observable {
  const shadow = shadows.get(object) ?? blankLike(object);
  shadows.set(object, shadow);
  return shadow;
}

export function setShadow(object: Observable, shadow: Observable): void {
  shadows.set(object, shadow);
}

/** What changes with the data, and not with the name. */
function contentOf(object: Observable): unknown {
  if (object instanceof Column) return object.values;
  return object instanceof Matrix ? object.grid : object.version;
}

/** Brings an input's shadow up to date. The result tells later whether shared samples have since been written over. */
export function takeShadow(object: Observable, copy: boolean): () => boolean {
  if (copy || lastSeen.get(object) !== contentOf(object)) mirror(shadowOf(object), object, copy);
  lastSeen.set(object, contentOf(object));
  const editsOf = (): unknown =>
    object instanceof Column ? object.revision : object instanceof Matrix && object.grid;
  const before = editsOf();
  return () => !copy && editsOf() !== before;
}
