import { GraticuleError } from '../../errors/graticule-error';

const SIGNIFICANT_DIGITS = 6;

function withoutTrailingZeros(digits: string): string {
  return digits.includes('.') ? digits.replace(/\.?0+$/, '') : digits;
}

/** As C's `%g`. */
export function formatGeneral(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  const [mantissa, exponentText] = value.toExponential(SIGNIFICANT_DIGITS - 1).split('e');
  const exponent = Number(exponentText);
  if (exponent >= -4 && exponent < SIGNIFICANT_DIGITS) {
    return withoutTrailingZeros(value.toFixed(SIGNIFICANT_DIGITS - 1 - exponent));
  }
  return `${withoutTrailingZeros(mantissa)}e${exponentText[0]}${exponentText.slice(1).padStart(2, '0')}`;
}

export function formatWhole(value: number): string {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)).toString() : formatGeneral(value);
}

/** Where each of strftime's codes stands in `2026-01-31T23:59:58`. */
const DATE_FIELDS = new Map<string, [start: number, end: number]>(
  Object.entries({
    Y: [0, 4],
    y: [2, 4],
    m: [5, 7],
    d: [8, 10],
    H: [11, 13],
    M: [14, 16],
    S: [17, 19],
    F: [0, 10],
    T: [11, 19],
  }),
);

/** As `strftime`, in UTC, with the numeric codes. */
export function formatDate(format: string, time: number): string {
  const date = new Date(time);
  if (!(date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999)) {
    throw new GraticuleError('invalid-formula', `${time} is no time within the years 0 to 9999.`);
  }
  const iso = date.toISOString();
  return format.replace(/%(.?)/gs, (_, code: string) => {
    const field = DATE_FIELDS.get(code);
    if (field) return iso.slice(...field);
    if (code === '%') return '%';
    const known = [...DATE_FIELDS.keys()].map((letter) => `%${letter}`).join(' ');
    throw new GraticuleError('invalid-formula', `there is no code %${code}. Choose from ${known}.`);
  });
}
