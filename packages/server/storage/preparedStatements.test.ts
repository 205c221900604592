import pg from 'pg';
import { POSTGRES_URL } from '../testing/databases';
import { noteIfDirect, runsOften, statementName } from './preparedStatements';

const testOnPostgres = POSTGRES_URL ? test : test.skip;

testOnPostgres('a statement is prepared only where it runs often and no pooler is in between', async () => {
  const [direct, pooled] = [new pg.Client(POSTGRES_URL), new pg.Client(POSTGRES_URL)];
  try {
    await Promise.all([direct.connect(), pooled.connect()]);
    // As a pooler's greeting would leave it.
    pooled.processID += 1;
    await Promise.all([noteIfDirect(direct), noteIfDirect(pooled)]);
    runsOften('select $1');
    expect(statementName(direct, 'select $1')).toEqual(expect.any(String));
    expect(statementName(direct, 'select $1, $2')).toBeUndefined();
    expect(statementName(pooled, 'select $1')).toBeUndefined();
  } finally {
    await Promise.all([direct.end(), pooled.end()]);
  }
});
