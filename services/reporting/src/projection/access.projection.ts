/* Hashes stay in the log, where the gateway checks them. These tables only list who has access. */
import { TokenSaved, UserSaved } from '@coilbench/events';
import { upsertRows } from '@coilbench/read-model';
import { defineProjection } from './projection';

export const userProjection = defineProjection({
  from: [UserSaved],
  apply(transaction, events) {
    const rows = events.map(({ data: { passwordHash, passwordVersion, ...user }, sequence, actor }) => ({
      ...user,
      sequence,
      changedBy: actor,
    }));
    return upsertRows(transaction, 'users', 'latest', rows);
  },
  change: ({ id }) => ({ id }),
});

export const tokenProjection = defineProjection({
  from: [TokenSaved],
  apply(transaction, events) {
    const apiTokens = events.filter(({ data }) => data.passwordVersion === null);
    const rows = apiTokens.map(({ data: { secretHash, passwordVersion, ...token }, sequence }) => ({
      ...token,
      sequence,
    }));
    return upsertRows(transaction, 'tokens', 'latest', rows);
  },
  change: ({ id }) => ({ id }),
});
