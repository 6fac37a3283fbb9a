import { computeFit } from '../../fit/fit';
import { LOSSES } from '../../fit/loss';
import type { FitOptions } from '../../fit/options';
import { presentFit } from '../../fit/result';
import { markSearch } from '../worker/threshold';
import { defineBuiltIn } from './define-built-in';

/** `fit` as a plugin. For a formula of several predictors, give `predictors` in place of `x`. */
export const fitPlugin = /* @__PURE__ */ markSearch(
  /* @__PURE__ */ defineBuiltIn({
    name: 'fit',
    description: 'A least-squares fit of a model or a formula.',
    inputs: {
      x: { kind: 'vector', label: 'x', default: 'rows' },
      predictors: {
        kind: 'variables',
        label: 'Predictors, in place of x',
        advanced: true,
        optional: true,
        vectorsOnly: true,
        needs: ({ predictors }) => Object.keys(predictors ?? {}).map((name) => ({ name })),
      },
      y: { kind: 'vector', label: 'y' },
      model: { kind: 'model', label: 'Model' },
      sigma: {
        kind: 'vector',
        label: 'Standard deviation of y',
        optional: true,
        acceptsNumber: true,
      },
      weights: { kind: 'vector', label: 'Weights (1/σ²)', advanced: true, optional: true },
      range: { kind: 'record', label: 'Range of x', role: 'range', optional: true },
      initial: { kind: 'record', label: 'Starting values', role: 'initial', optional: true },
      fixed: { kind: 'record', label: 'Fixed parameters', role: 'fixed', optional: true },
      bounds: { kind: 'record', label: 'Bounds', role: 'bounds', optional: true },
      loss: {
        kind: 'choice',
        label: 'Loss',
        advanced: true,
        choices: LOSSES,
        default: 'squares',
      },
      threshold: { kind: 'scalar', label: "Huber's threshold", advanced: true, optional: true },
      p: {
        kind: 'scalar',
        label: 'Power of the Lp loss',
        advanced: true,
        optional: true,
        min: 1,
        max: 2,
      },
      maxIterations: {
        kind: 'scalar',
        label: 'Most iterations',
        advanced: true,
        default: 500,
        min: 1,
        integer: true,
      },
      tolerance: { kind: 'scalar', label: 'Tolerance', advanced: true, optional: true },
    },
    outputs: {
      fitted: { kind: 'vector', label: 'Fitted values', paired: true, like: 'y' },
      residuals: { kind: 'vector', label: 'Residuals', paired: true, unit: ({ y }) => y },
      parameters: { kind: 'record', label: 'Parameters' },
      errors: { kind: 'record', label: 'Standard errors' },
      covariance: { kind: 'vector', label: 'Covariance' },
      reducedChiSquared: { kind: 'scalar', label: 'χ²/ν' },
    },
    // `fit` checks what the records hold.
    compute({ predictors = {}, x, ...options }) {
      const hasSeveral = Object.keys(predictors).length > 0;
      return computeFit({ ...options, x: hasSeveral ? predictors : x } as FitOptions);
    },
    present: (outputs, { model }) => presentFit(outputs, model),
  }),
);
