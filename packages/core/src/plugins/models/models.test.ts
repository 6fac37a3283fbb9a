import { expect, test } from 'vitest';
import * as core from '../../index';
import { expectRelative } from '../../testing/expect';
import { seeded } from '../../testing/random';

const { fit, gaussian, linspace, lorentzian, polynomial, sumOfModels } = core;
const bell = (x, center, sigma) => Math.exp(-0.5 * ((x - center) / sigma) ** 2);

/** For each model: a random truth for data from `from` over `span`, and the curve that it means. */
const TRUTHS = {
  gaussian: [
    ({ between, sign }, from, span) => ({
      amplitude: sign() * between(1, 5),
      center: from + span * between(0.1, 0.9),
      sigma: span * between(0.01, 0.25),
      offset: between(-50, 50),
    }),
    (x, p) => p.amplitude * bell(x, p.center, p.sigma) + p.offset,
  ],
  lorentzian: [
    ({ between, sign }, from, span) => ({
      amplitude: sign() * between(1, 5),
      center: from + span * between(0.1, 0.9),
      halfWidth: span * between(0.01, 0.25),
      offset: between(-50, 50),
    }),
    (x, p) => p.amplitude / (1 + ((x - p.center) / p.halfWidth) ** 2) + p.offset,
  ],
  exponential: [
    ({ between, sign }, from, span) => ({
      amplitude: sign() * between(1, 5),
      tau: span * (sign() > 0 ? between(0.03, 1) : -between(0.2, 1)),
      offset: between(-50, 50),
    }),
    (x, p, from) => p.amplitude * Math.exp(-(x - from) / p.tau) + p.offset,
  ],
  logistic: [
    ({ between, sign }, from, span) => ({
      amplitude: sign() * between(1, 5),
      center: from + span * between(0.2, 0.8),
      width: span * between(0.01, 0.15),
      offset: between(-50, 50),
    }),
    (x, p) => p.amplitude / (1 + Math.exp(-(x - p.center) / p.width)) + p.offset,
  ],
  dampedSine: [
    ({ between }, from, span) => ({
      amplitude: between(1, 5),
      decayRate: between(0, 6) / span,
      frequency: between(1.5, 40) / span,
      phase: between(-3, 3),
      offset: between(-50, 50),
    }),
    (x, p, from) =>
      p.amplitude *
        Math.exp(-p.decayRate * (x - from)) *
        Math.sin(2 * Math.PI * p.frequency * (x - from) + p.phase) +
      p.offset,
  ],
  powerLaw: [
    ({ between, sign }) => ({ amplitude: sign() * between(1, 5), exponent: between(-3, 3) }),
    (x, p) => p.amplitude * x ** p.exponent,
  ],
  logarithm: [
    ({ between }) => ({ offset: between(-5, 5), slope: between(-5, 5) }),
    (x, p) => p.offset + p.slope * Math.log(x),
  ],
  kneeFrequency: [
    ({ between }) => ({ white: between(1, 5), knee: between(0.3, 4), exponent: between(0.6, 2.5) }),
    (x, p) => p.white * (1 + (p.knee / x) ** p.exponent),
  ],
};
const NEEDS_POSITIVE_X = ['powerLaw', 'logarithm', 'kneeFrequency'];
const PLACES = [
  [0, 10],
  [-3e-9, 2e-9],
  [1.7e12, 60_000],
];

function expectTruth(result, truth) {
  const missed = Object.keys(truth).filter(
    (name) => !(Math.abs(result.parameters[name] - truth[name]) < 5 * result.errors[name]),
  );
  expect({ truth, missed, warnings: result.warnings }).toEqual({ truth, missed: [], warnings: [] });
}

test.each(Object.keys(TRUTHS))('%s finds 60 random truths unaided, at any offset of x', (name) => {
  const [draw, curve] = TRUTHS[name];
  const random = seeded(1);
  for (let run = 0; run < 60; run++) {
    const [from, span] = NEEDS_POSITIVE_X.includes(name) ? [0.1, 10] : PLACES[run % 3];
    const truth = draw(random, from, span);
    const x = linspace(from, from + span, 200);
    if (run % 2 === 1) x.reverse();
    const y = x.map((at) => curve(at, truth, from) + 0.03 * random.normal());
    expectTruth(fit({ x, y, model: core[name]() }), truth);
  }
});

test('finds a peak that is ten samples wide among 50,000', () => {
  const random = seeded(2);
  const x = linspace(0, 49_999, 50_000);
  const y = x.map((at) => 4 * bell(at, 31_234.5, 4) + 0.3 * random.normal());
  expectTruth(fit({ x, y, model: gaussian() }), { amplitude: 4, center: 31_234.5, sigma: 4 });
});

test('a sum finds two peaks on a slope, numbered from the left', () => {
  const random = seeded(3);
  const x = linspace(0, 100, 300);
  for (let run = 0; run < 15; run++) {
    const { between } = random;
    const truth = {
      amplitude_1: between(2, 6),
      center_1: between(20, 40),
      sigma_1: between(2, 5),
      amplitude_2: between(2, 6),
      center_2: between(55, 80),
      sigma_2: between(2, 5),
      c0_3: between(-5, 5),
      c1_3: between(-0.1, 0.1),
    };
    const peak = (at, n) =>
      truth[`amplitude_${n}`] * bell(at, truth[`center_${n}`], truth[`sigma_${n}`]);
    const y = x.map(
      (at) => peak(at, 1) + peak(at, 2) + truth.c0_3 + truth.c1_3 * at + 0.05 * random.normal(),
    );
    const result = fit({ x, y, model: sumOfModels(gaussian(), gaussian(), polynomial(1)) });
    expect(Object.keys(result.parameters)).toEqual(Object.keys(truth));
    expectTruth(result, truth);
  }
});

test('a sum puts a peak where the caller says, and shares one offset', () => {
  const x = linspace(0, 100, 300);
  const y = x.map((at) => 7 + 5 * bell(at, 30, 3) - 2 / (1 + ((at - 70) / 4) ** 2));
  const { parameters } = fit({
    x,
    y,
    model: sumOfModels(lorentzian(), gaussian()),
    initial: { center_1: 68 },
  });
  const truth = {
    amplitude_1: -2,
    center_1: 70,
    halfWidth_1: 4,
    offset_1: 7,
    amplitude_2: 5,
    center_2: 30,
    sigma_2: 3,
  };
  expect(Object.keys(parameters)).toEqual(Object.keys(truth));
  for (const name in truth) expectRelative(parameters[name], truth[name], 1e-9);
});

test('a sinusoid gives each harmonic, at timestamps too', () => {
  const x = linspace(1.7e12, 1.7e12 + 990, 100);
  const angle = (at) => (2 * Math.PI * (at - 1.7e12)) / 500;
  const y = x.map((at) => 1 + 2 * Math.cos(angle(at)) - 3 * Math.sin(2 * angle(at)));
  const { parameters } = fit({ x, y, model: core.sinusoid({ period: 500, harmonics: 1 }) });
  expect(Object.values(parameters)).toEqual(
    [1, 2, 0, 0, -3].map((value) => expect.closeTo(value, 12)),
  );
});
