import { VERSION } from '../../version';
import type { FormulaValue } from '../syntax/tree';

// Exact by the SI's definitions.
const PLANCK = 6.626_070_15e-34;
const CHARGE = 1.602_176_634e-19;
const BOLTZMANN = 1.380_649e-23;
// CODATA 2022.
const BOHR_MAGNETON = 9.274_010_0657e-24;
const NUCLEAR_MAGNETON = 5.050_783_7393e-27;

/** In SI units, except those in eV. A caller's variable of the same name takes precedence. */
export const CONSTANTS: ReadonlyMap<string, FormulaValue> = new Map(
  Object.entries({
    pi: Math.PI,
    e: Math.E,
    sqrt2: Math.SQRT2,
    log2e: Math.LOG2E,
    log10e: Math.LOG10E,
    ln2: Math.LN2,
    ln10: Math.LN10,
    c: 299_792_458,
    h: PLANCK,
    hbar: PLANCK / (2 * Math.PI),
    ce: CHARGE,
    kB: BOLTZMANN,
    kB_eV: BOLTZMANN / CHARGE,
    NA: 6.022_140_76e23,
    epsilon0: 8.854_187_8188e-12,
    mu0: 1.256_637_061_27e-6,
    muB: BOHR_MAGNETON,
    muB_eV: 5.788_381_7982e-5,
    muN: NUCLEAR_MAGNETON,
    muN_eV: 3.152_451_254_17e-8,
    me: 9.109_383_7139e-31,
    mp: 1.672_621_925_95e-27,
    mn: 1.674_927_500_56e-27,
    version: VERSION,
  }),
);
