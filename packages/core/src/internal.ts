// What hooks and components share with core. It is no part of the public API, and may change in any release.
export { checkChoice, checkOptionNames, checkPositive } from './errors/check';
export { type LookUp, resolveInputs } from './plugins/resolve-inputs';
