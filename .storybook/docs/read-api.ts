import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Api, Row } from './api.ts';
import { controlFor } from './control-for.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ENTRIES = ['hooks', 'components'].map((name) => `${ROOT}packages/${name}/src/index.ts`);
const REACTS_OWN = ['key', 'ref'];

function createProgram(): ts.Program {
  const file = ts.readJsonConfigFile(`${ROOT}tsconfig.json`, (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonSourceFileConfigFileContent(file, ts.sys, ROOT);
  return ts.createProgram(ENTRIES, { ...options, types: [] });
}

function commentOf(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): string {
  return ts.displayPartsToString(symbol?.getDocumentationComment(checker));
}

function isOptional(checker: ts.TypeChecker, symbol: ts.Symbol): boolean {
  const declaration = symbol.valueDeclaration;
  if (declaration && ts.isParameter(declaration)) return checker.isOptionalParameter(declaration);
  return (symbol.flags & ts.SymbolFlags.Optional) !== 0;
}

function rowOf(checker: ts.TypeChecker, symbol: ts.Symbol, home: ts.SourceFile): Row {
  const type = checker.getTypeOfSymbol(symbol);
  const declaration = symbol.declarations?.at(0);
  // As it is written, a type keeps the names that the checker would spell out.
  const written = (declaration as { type?: ts.TypeNode } | undefined)?.type?.getText();
  const owner = declaration?.parent;
  const isRequired = !isOptional(checker, symbol);
  const isInherited = owner && ts.isInterfaceDeclaration(owner) && owner.getSourceFile() !== home;
  return {
    name: symbol.name,
    type: written ?? checker.typeToString(type),
    description: commentOf(checker, symbol) || commentOf(checker, type.aliasSymbol),
    isRequired,
    origin: isInherited && !isRequired ? owner.name.text : undefined,
    control: controlFor(checker, symbol.name, type),
  };
}

/** Of a union, the properties of every member. One is required only if all require it. */
function rowsOfObject(checker: ts.TypeChecker, type: ts.Type, home: ts.SourceFile): Row[] {
  const rows = new Map<string, Row>();
  for (const member of type.isUnion() ? type.types : [type]) {
    for (const property of checker.getPropertiesOfType(member)) {
      if (REACTS_OWN.includes(property.name)) continue;
      const row = rowOf(checker, property, home);
      const known = rows.get(row.name) ?? row;
      const fuller = known.type === 'undefined' ? row : known;
      rows.set(row.name, { ...fuller, isRequired: known.isRequired && row.isRequired });
    }
  }
  return [...rows.values()];
}

/** Props and options give a row for each property, and any other parameter gives one row. */
function rowsOfParameter(
  checker: ts.TypeChecker,
  parameter: ts.Symbol,
  home: ts.SourceFile,
  isComponent: boolean,
): Row[] {
  const row = rowOf(checker, parameter, home);
  if (!isComponent && !/Options\b/.test(row.type)) return [row];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
  return rowsOfObject(checker, type, home);
}

/** Every exported component and hook, with its doc comments, as the compiler sees it. */
export function readApi(): Api {
  const program = createProgram();
  const checker = program.getTypeChecker();
  const exported = ENTRIES.flatMap((path) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is not a module.`);
    return checker.getExportsOfModule(module);
  });

  const api: Api = {};
  for (const alias of exported) {
    const symbol = checker.getAliasedSymbol(alias);
    const home = symbol.valueDeclaration?.getSourceFile();
    const signature = home && checker.getTypeOfSymbol(symbol).getCallSignatures().at(0);
    if (!signature) continue;
    const isComponent = /^[A-Z]/.test(alias.name);
    api[alias.name] = {
      description: commentOf(checker, symbol),
      rows: signature.parameters.flatMap((parameter) =>
        rowsOfParameter(checker, parameter, home, isComponent),
      ),
    };
  }
  return api;
}
