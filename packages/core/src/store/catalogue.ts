import { Column } from '../arrays/column';
import type { Observable } from '../arrays/observable';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { unknownName } from '../errors/suggest';
import { OBJECT_CLASSES, type ObjectKind } from '../plugins/resolve-inputs';
import { STATISTIC_NAMES } from '../stats/summary';
import { splitStatistic, StatisticScalar } from './statistic-scalar';

export function kindOf(object: Observable): ObjectKind {
  const kinds = Object.keys(OBJECT_CLASSES) as ObjectKind[];
  return kinds.find((kind) => object instanceof OBJECT_CLASSES[kind]) ?? 'string';
}

const statistics = /* @__PURE__ */ new WeakMap<Column, Map<string, StatisticScalar>>();

/** A store's objects by name, with each column's statistics under names such as `t.mean`. */
export class Catalogue {
  readonly objects = new Map<string, Observable>();

  find(name: string): Observable | undefined {
    const object = this.objects.get(name);
    if (object || typeof name !== 'string') return object;
    const { columnName, statistic } = splitStatistic(name);
    const column = this.objects.get(columnName);
    if (!statistic || !(column instanceof Column)) return undefined;

    const made = statistics.get(column) ?? new Map<string, StatisticScalar>();
    const scalar = made.get(statistic) ?? new StatisticScalar(column, statistic);
    statistics.set(column, made.set(statistic, scalar));
    return scalar;
  }

  require(name: string, kind?: ObjectKind): Observable {
    const object = this.find(name);
    if (!object)
      throw unknownName('store', kind ?? 'column or scalar', name, this.#candidates(name, kind));
    if (!kind || object instanceof OBJECT_CLASSES[kind]) return object;
    const advice =
      kind === 'scalar' && object instanceof Column
        ? ` Name one of its statistics, such as ${describe(`${name}.last`)}.`
        : '';
    throw new GraticuleError(
      'unknown-name',
      `store: ${describe(name)} is a ${kindOf(object)}, not a ${kind}.${advice}`,
    );
  }

  #candidates(name: unknown, kind: ObjectKind | undefined): string[] {
    const ofKind = [...this.objects].filter(
      ([, object]) => !kind || object instanceof OBJECT_CLASSES[kind],
    );
    const { columnName } = splitStatistic(String(name));
    const mayBeStatistic =
      (kind ?? 'scalar') === 'scalar' && this.objects.get(columnName) instanceof Column;
    const ofColumn = mayBeStatistic
      ? STATISTIC_NAMES.map((statistic) => `${columnName}.${statistic}`)
      : [];
    return [...ofKind.map(([known]) => known), ...ofColumn];
  }
}
