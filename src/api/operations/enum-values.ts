import { GraphQLEnumType, GraphQLError, type GraphQLSchema, isEnumType, Kind } from 'graphql';

const LONGEST_SUGGESTED = 200;

/** To suggest a near match, graphql takes some thirty times the size of the wrong value in memory. */
export function boundEnumValues(schema: GraphQLSchema): void {
  const { parseValue, parseLiteral } = GraphQLEnumType.prototype;
  for (const type of Object.values(schema.getTypeMap()).filter(isEnumType)) {
    const isShort = (value: unknown): boolean =>
      typeof value === 'string' && value.length <= LONGEST_SUGGESTED;
    const refusal = `The value does not exist in "${type.name}" enum.`;
    type.parseValue = (value) => {
      if (!isShort(value)) throw new GraphQLError(refusal);
      return parseValue.call(type, value);
    };
    type.parseLiteral = (node, variables) => {
      if (!((node.kind === Kind.ENUM || node.kind === Kind.STRING) && isShort(node.value)))
        throw new GraphQLError(refusal, { nodes: node });
      return parseLiteral.call(type, node, variables);
    };
  }
}
