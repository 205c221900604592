import { ImageLibrary } from '../images/ImageLibrary';
import { StorageError } from '../storage/StorageError';
import { newSqlite, startServer } from '../testing';

test.each([
  ['SQLITE_FULL', 'disk is full'],
  ['53100', 'disk is full'],
  ['ECONNREFUSED', 'not available'],
])('a database that fails with %s is a 503 that says "%s"', async (code, cause) => {
  const server = await startServer(await newSqlite());
  const failure = new StorageError({ code });
  const list = jest.spyOn(ImageLibrary.prototype, 'focalPoints').mockRejectedValue(failure);
  const response = await server.request('GET', '/api/images/focal-points');
  list.mockRestore();
  expect([response.statusCode, response.json().detail]).toEqual([503, expect.stringContaining(cause)]);
});
