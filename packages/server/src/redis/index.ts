export type { RedisClient, RedisLogOptions } from './redis-log';
export { redisLog } from './redis-log';
