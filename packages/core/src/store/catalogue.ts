import { Column } from '../arrays/column';
import type { Observable } from '../arrays/observable';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { unknownName } from '../errors/suggest';
import { OBJECT_CLASSES, type ObjectKind } from '../plugins/resolve-inputs';
import { STATISTIC_NAMES } from '../stats/summary';
import { splitStatistic, StatisticScalar } from './statistic-scalar';

function kindOf(object: Observable): string | undefined {
  return Object.entries(OBJECT_CLASSES).find(([, type]) => object instanceof type)?.[0];
}

/** A store's objects by name, with each column's statistics under names such as `t.mean`. */
export class Catalogue {
  readonly objects = new Map<string, Observable>();
  readonly #statistics = new WeakMap<Column, Map<string, StatisticScalar>>();

  find(name: string): Observable | undefined {
    const object = this.objects.get(name);
    if (object || typeof name !== 'string') return object;
    const { columnName, statistic } = splitStatistic(name);
    const column = this.objects.get(columnName);
    if (!statistic || !(column instanceof Column)) return undefined;

    const made = this.#statistics.get(column) ?? new Map<string, StatisticScalar>();
    const scalar = made.get(statistic) ?? new StatisticScalar(column, statistic);
    this.#statistics.set(column, made.set(statistic, scalar));
    return scalar;
  }

  require(name: string, kind?: ObjectKind): Observable {
    const object = this.find(name);
    if (!object)
      throw unknownName('store', kind ?? 'column or scalar', name, this.#candidates(name, kind));
    if (!kind || object instanceof OBJECT_CLASSES[kind]) return object;
    throw new GraticuleError(
      'unknown-name',
      `store: ${describe(name)} is a ${String(kindOf(object))}, not a ${kind}.`,
    );
  }

  #candidates(name: unknown, kind: ObjectKind | undefined): string[] {
    const ofKind = [...this.objects].filter(
      ([, object]) => !kind || object instanceof OBJECT_CLASSES[kind],
    );
    const { columnName } = splitStatistic(String(name));
    const mayBeStatistic =
      (kind ?? 'scalar') === 'scalar' && this.objects.get(columnName) instanceof Column;
    const statistics = mayBeStatistic
      ? STATISTIC_NAMES.map((statistic) => `${columnName}.${statistic}`)
      : [];
    return [...ofKind.map(([known]) => known), ...statistics];
  }
}
