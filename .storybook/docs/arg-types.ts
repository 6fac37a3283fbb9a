import type {
  StoryContextForEnhancers,
  StrictArgTypes,
  StrictInputType,
} from 'storybook/internal/types';
import type { Control, Row } from './api';
import { subjectOf } from './subject-of';

const LONGEST_EDITABLE_LIST = 12;
const DEFAULT_IN_COMMENT = /Default (?:`([^`]+)`|(\d[\d,]*(?:\.\d+)?))[.,;]/;

function isEditable(value: unknown): boolean {
  if (typeof value === 'function') return false;
  // JSON has no NaN and no Infinity, so an edit would lose them.
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null) return true;
  if (Array.isArray(value)) return value.length <= LONGEST_EDITABLE_LIST && value.every(isEditable);
  return (
    Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(isEditable)
  );
}

/** A story may give a prop in another of its forms than the one that its control is for. */
function controlForValue(control: Control | undefined, value: unknown): Control | undefined {
  if (!isEditable(value)) return undefined;
  if (typeof value === 'object' && value !== null) return { type: 'object' };
  if (typeof value !== 'string' || control?.type === 'color') return control;
  return control?.type === 'select' ? control : { type: 'text' };
}

function argTypeOf(row: Row, value: unknown): StrictInputType {
  const control = controlForValue(row.control, value);
  const [, quoted, number] = DEFAULT_IN_COMMENT.exec(row.description) ?? [];
  const byDefault = quoted || number;
  return {
    name: row.name,
    description: row.description,
    type: { name: 'other', value: row.type, required: row.isRequired },
    table: {
      type: { summary: row.type },
      // Headings are set in capitals, where words would run together.
      category: row.origin?.replace(/(?<=[a-z])(?=[A-Z])/g, ' '),
      defaultValue: byDefault ? { summary: byDefault } : undefined,
    },
    control: control ? { type: control.type } : false,
    options: control?.type === 'select' ? control.options : undefined,
  };
}

/** The rows of a story's table, from its subject's types. A story's own `argTypes` overrule them. */
export function withGeneratedRows(context: StoryContextForEnhancers): StrictArgTypes {
  const { argTypes, initialArgs } = context;
  const generated: StrictArgTypes = {};
  for (const row of subjectOf(context)?.rows ?? [])
    generated[row.name] = { ...argTypeOf(row, initialArgs[row.name]), ...argTypes[row.name] };
  const others = Object.entries(argTypes).filter(([name]) => !(name in generated));
  return { ...generated, ...Object.fromEntries(others) };
}
