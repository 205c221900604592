import { text, view, widgetOf } from '../../../test/support/widgets';
import { describeOnEachDatabase, startServer } from '../testing';

const [first, second, unpublished] = ['First', 'Second', 'Third'].map((words) => widgetOf([view([text(words)])]));

describeOnEachDatabase('loading a release', (newDatabase) => {
  test('replaces the draft, asks before it loses work, and changes nothing that is live', async () => {
    const server = await startServer(await newDatabase());
    const id = await server.create(first);
    const path = `/api/widgets/${id}`;
    expect(await server.json('GET', `${path}/live`)).toEqual({ state: 'draft', widgets: [], focalPoints: {} });
    const one = await server.republish(id, first);
    const two = await server.republish(id, second);
    const script = (await server.app.inject(`/embed/${id}.js`)).body;
    const load = (release, body?) => server.request('POST', `${path}/releases/${release}/load`, body);

    expect((await load(one)).json()).toMatchObject(first);
    expect(await server.json('GET', path)).toMatchObject(first);
    expect((await server.app.inject(`/embed/${id}.js`)).body).toBe(script);
    expect(await server.json('GET', `${path}/live`)).toMatchObject({ state: 'live', widgets: [second] });
    const { revision } = (await load(two)).json();
    expect(await server.json('GET', `${path}/summary`)).toMatchObject({ hasUnpublishedChanges: false });

    await server.json('PUT', path, { ...unpublished, revision });
    expect((await load(one)).json()).toMatchObject({
      status: 409,
      hasUnpublishedChanges: true,
      revision: revision + 1,
    });
    expect((await load(one, { replaceChanges: true, revision })).statusCode).toBe(409);
    expect((await load('unknown', { replaceChanges: true })).statusCode).toBe(404);
    expect(await server.json('GET', path)).toMatchObject(unpublished);
    expect((await load(one, { replaceChanges: true })).json()).toMatchObject(first);

    await server.json('PUT', `${path}/split`, { releases: [one, two] });
    await server.json('POST', `${path}/pause`);
    expect(await server.json('GET', `${path}/live`)).toMatchObject({ state: 'paused', widgets: [first, second] });
  });
});
