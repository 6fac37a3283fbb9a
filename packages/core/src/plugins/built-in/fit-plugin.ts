import { computeFit, presentFit } from '../../fit/fit';
import { markPortable } from '../../fit/portable';
import { definePlugin } from '../define-plugin';

/** `fit` as a plugin. */
export const fitPlugin = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ definePlugin({
    name: 'fit',
    description: 'A least-squares fit of a model.',
    inputs: {
      x: { kind: 'vector', label: 'x' },
      y: { kind: 'vector', label: 'y' },
      model: { kind: 'model', label: 'Model' },
      sigma: {
        kind: 'vector',
        label: 'Standard deviation of y',
        optional: true,
        acceptsNumber: true,
      },
      weights: { kind: 'vector', label: 'Weights (1/σ²)', optional: true },
    },
    outputs: {
      fitted: { kind: 'vector', label: 'Fitted values', paired: true },
      residuals: { kind: 'vector', label: 'Residuals', paired: true },
      parameters: { kind: 'record', label: 'Parameters' },
      errors: { kind: 'record', label: 'Standard errors' },
      covariance: { kind: 'vector', label: 'Covariance' },
      reducedChiSquared: { kind: 'scalar', label: 'χ²/ν' },
    },
    compute: (inputs) => computeFit(inputs),
    present: (outputs, { model }) => presentFit(outputs, model),
  }),
);
