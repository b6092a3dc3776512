// For the engines. Not public: it changes freely.
export type { PooledInput } from './renderer/types.js';
