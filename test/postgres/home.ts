import { inject } from 'vitest';

// The key of a repository on PostgreSQL goes to the home folder, which must not be the real one.
process.env.HOME = inject('postgres').home;
