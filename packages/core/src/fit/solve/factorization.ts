import { divide, dot, type DoubleDouble, multiply, subtract } from '../../arrays/double-double';
import type { Matrix } from './normal-equations';

/** A pivot this far below its diagonal entry is all rounding: the column repeats earlier ones. */
const LEAST_PIVOT = 1e-26;
/** A parameter that carries less than this share of a null direction is not part of it. */
const LEAST_SHARE = 1e-6;

/** G⁻¹ = Σ mₖmₖᵀ/dₖ, from G = LDLᵀ with mₖ the rows of L⁻¹. Columns that repeat others are left out. */
export class Factorization {
  /** The parameters that some change of leaves the fit as it is. */
  readonly undetermined = new Set<number>();
  readonly #directions: { vector: DoubleDouble[]; image: DoubleDouble[]; pivot: DoubleDouble }[] =
    [];
  readonly #size: number;

  constructor(gram: Matrix, leastPivot = LEAST_PIVOT) {
    this.#size = gram.length;
    for (let k = 0; k < gram.length; k++) {
      let vector = gram.map((_, j): DoubleDouble => [j === k ? 1 : 0, 0]);
      for (const earlier of this.#directions) {
        const factor = divide(dot(earlier.image, vector), earlier.pivot);
        vector = vector.map((entry, j) =>
          j < k ? subtract(entry, multiply(factor, earlier.vector[j])) : entry,
        );
      }
      const image = gram.map((row) => dot(row, vector));
      const pivot = dot(image, vector);
      if (pivot[0] > leastPivot * gram[k][k][0]) this.#directions.push({ vector, image, pivot });
      else this.#noteNullDirection(gram, vector, k);
    }
  }

  get rank(): number {
    return this.#directions.length;
  }

  solve(right: readonly DoubleDouble[]): DoubleDouble[] {
    const shares = this.#directions.map(({ vector, pivot }) => divide(dot(vector, right), pivot));
    return Array.from({ length: this.#size }, (_, j) =>
      dot(
        shares,
        this.#directions.map(({ vector }) => vector[j]),
      ),
    );
  }

  /** Vectors uₖ with T·G⁻¹·Tᵀ = Σ uₖuₖᵀ. A variance from these loses only half as many digits. */
  inverseRoots(transform?: Matrix): Float64Array[] {
    return this.#directions.map(({ vector, pivot }) => {
      const mapped = transform ? transform.map((row) => dot(row, vector)) : vector;
      return Float64Array.from(mapped, ([high]) => high / Math.sqrt(pivot[0]));
    });
  }

  #noteNullDirection(gram: Matrix, vector: readonly DoubleDouble[], k: number): void {
    this.undetermined.add(k);
    for (const [j, [entry]] of vector.entries()) {
      if (Math.abs(entry) * Math.sqrt(gram[j][j][0]) > LEAST_SHARE * Math.sqrt(gram[k][k][0]))
        this.undetermined.add(j);
    }
  }
}
