import type { Model } from '../../fit/model';
import { addModels } from '../../fit/sum-of-models';
import { homeOf, markPortable } from '../portable';

/**
 * The sum of models, such as two peaks on a line. Each one's parameters get its number, as in
 * `center_2`. Of their constant offsets only one is kept.
 */
export function sumOfModels(...models: Model[]): Model {
  return markPortable(addModels(models), homeOf(models));
}
