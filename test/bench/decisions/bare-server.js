// Apollo on Fastify with nothing of ours: the most that a server on this stack could answer.
import { ApolloServer } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import Fastify from 'fastify';

const apollo = new ApolloServer({ typeDefs: 'type Query { nothing: Boolean }' });
await apollo.start();
const app = Fastify().post('/graphql', fastifyApolloHandler(apollo));
console.log(`${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql`);
