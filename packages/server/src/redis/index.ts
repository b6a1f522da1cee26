export type { RedisClient } from './node-redis';
export { redisLog, type RedisLogOptions } from './redis-log';
