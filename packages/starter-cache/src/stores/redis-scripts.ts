// A cache is two keys: a hash of its entries and leases, and a sorted set of when each ends, by the clock of Redis.
// A lease starts with `?`. If the keys disagree, as when Redis has dropped one to free memory, both are dropped.
const PREPARE = `local entries, ends, key = KEYS[1], KEYS[2], ARGV[1]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
if redis.pcall('HLEN', entries) ~= redis.pcall('ZCARD', ends) then redis.call('UNLINK', entries, ends) end
local held = redis.call('HGET', entries, key)
local function drop(each) redis.call('HDEL', entries, each) redis.call('ZREM', ends, each) end
local function put(text, life)
  redis.call('HSET', entries, key, text)
  redis.call('ZADD', ends, now + life, key)
  local last = redis.call('ZRANGE', ends, -1, -1, 'WITHSCORES')[2]
  for _, each in ipairs(KEYS) do redis.call('PEXPIREAT', each, last) end
end
`;

/** Takes the key, a new lease, its life, and an unusable entry. Gives an entry or a lease. */
export const FIND = `${PREPARE}
if held and held ~= ARGV[4] and tonumber(redis.call('ZSCORE', ends, key) or 0) > now then return held end
put(ARGV[2], ARGV[3])
return ARGV[2]`;

/** Takes the key, its lease, and then the entry, its life and the most entries, or nothing. */
export const SETTLE = `${PREPARE}
if held ~= ARGV[2] then return end
drop(key)
if not ARGV[3] then return end
local excess = math.min(100, math.max(redis.call('ZCOUNT', ends, 0, now), redis.call('ZCARD', ends) + 1 - ARGV[5]))
if excess > 0 then for _, each in ipairs(redis.call('ZRANGE', ends, 0, excess - 1)) do drop(each) end end
put(ARGV[3], ARGV[4])`;

export const EVICT = `${PREPARE}drop(key)`;
