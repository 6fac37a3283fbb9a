import ts from 'typescript';
import type { Control } from './api.ts';

const COLOR_NAMES = ['color', 'fill', 'stroke'];
/** Their types would get a control, but nothing useful can be typed into it. */
const UNEDITABLE_NAMES = ['children', 'className', 'error', 'forms'];
const DEEPEST = 3;

function membersOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const given = checker.getNonNullableType(type);
  return given.isUnion() ? given.types : [given];
}

function literalOf(checker: ts.TypeChecker, type: ts.Type): (string | number | boolean)[] {
  if (type.isStringLiteral() || type.isNumberLiteral()) return [type.value];
  if (type.flags & ts.TypeFlags.BooleanLiteral) return [checker.typeToString(type) === 'true'];
  return [];
}

/** Whether some value of the type can be written as JSON, as no store or function can. */
function fitsJson(checker: ts.TypeChecker, type: ts.Type, depth = 0): boolean {
  return membersOf(checker, type).some((member) => {
    if (depth === DEEPEST || !(member.flags & ts.TypeFlags.StructuredType)) return true;
    if (member.getCallSignatures().length > 0) return false;
    const item = checker.isArrayLikeType(member) ? member.getNumberIndexType() : undefined;
    if (item) return fitsJson(checker, item, depth + 1);
    return member
      .getProperties()
      .filter((property) => !(property.flags & ts.SymbolFlags.Optional))
      .every((property) => fitsJson(checker, checker.getTypeOfSymbol(property), depth + 1));
  });
}

/** The control for the simplest form that a type takes. Columns, stores and functions get none. */
export function controlFor(
  checker: ts.TypeChecker,
  name: string,
  type: ts.Type,
): Control | undefined {
  if (UNEDITABLE_NAMES.includes(name)) return undefined;
  const members = membersOf(checker, type);
  const has = (flag: ts.TypeFlags): boolean => members.some(({ flags }) => flags & flag);
  const options = members.flatMap((member) => literalOf(checker, member));
  const isData = members.some((member) => member.getSymbol()?.name === 'ArrayLike');

  if (has(ts.TypeFlags.Number)) return { type: 'number' };
  if (options.some((option) => typeof option !== 'boolean')) return { type: 'select', options };
  if (options.length > 0) return { type: 'boolean' };
  if (isData) return undefined;
  if (has(ts.TypeFlags.String)) return { type: COLOR_NAMES.includes(name) ? 'color' : 'text' };
  return fitsJson(checker, type) ? { type: 'object' } : undefined;
}
