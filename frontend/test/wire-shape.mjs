// Prints each member of the wire format as the element declares it, one to a line, such as
// "States.sort[].column: number". WireShapeTest holds the server's types to these lines.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();
const wire = checker.getSymbolAtLocation(program.getSourceFile(`${root}src/wire.ts`));
const { TypeFlags } = ts;

function declared(name) {
  return checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(name, wire));
}

/** The name of a type that has no members, or undefined. */
function leaf(type) {
  if (type.flags & TypeFlags.Null) return 'null';
  if (type.flags & TypeFlags.BooleanLike) return 'boolean';
  if (type.flags & TypeFlags.Number) return 'number';
  if (type.flags & TypeFlags.String) return 'string';
  if (type.isStringLiteral()) return `'${type.value}'`;
  if (type.flags & TypeFlags.Unknown) return 'json';
  const [index] = checker.getIndexInfosOfType(type);
  if (index?.type.flags & TypeFlags.Unknown && !checker.isTupleType(type)) return 'json';
  return type === declared('WireRow') ? 'row' : undefined;
}

function describe(path, type) {
  const cases = (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => !(flags & TypeFlags.Undefined),
  );
  const names = cases.map((each) => leaf(each) ?? describeMembers(path, each));
  console.log(`${path}: ${[...new Set(names)].sort().join(' | ')}`);
}

function describeMembers(path, type) {
  if (checker.isTupleType(type)) {
    for (const [at, entry] of checker.getTypeArguments(type).entries()) {
      describe(`${path}[${type.target.labeledElementDeclarations[at].name.text}=${at}]`, entry);
    }
    return 'tuple';
  }
  if (checker.isArrayType(type)) {
    describe(`${path}[]`, checker.getTypeArguments(type)[0]);
    return 'array';
  }
  const [index] = checker.getIndexInfosOfType(type);
  if (index && !(index.type.flags & TypeFlags.Never)) {
    describe(`${path}{${leaf(index.keyType)}}`, index.type);
    return 'map';
  }
  for (const member of checker.getPropertiesOfType(type)) {
    const optional = member.flags & ts.SymbolFlags.Optional ? '?' : '';
    describe(`${path}.${member.name}${optional}`, checker.getTypeOfSymbol(member));
  }
  return 'object';
}

for (const name of ['Message', 'States', 'Commands', 'Calls', 'RowExtras', 'RichCell']) {
  describeMembers(name, declared(name));
}
