import { ensureClickHouse } from './lib/clickhouse.js';

ensureClickHouse();
