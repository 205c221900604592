import { renameWidget } from '../commands/renameWidget';
import { box, storeWith, widgetWith } from '../testing/editing';
import { Autosave } from './Autosave';

let server;
let tabs: AbortController[];

function openTab() {
  const { id, revision, document, ...rest } = server.widget;
  const config = {
    load: () => server.widget,
    async save(widget) {
      server.saves++;
      if (server.down) throw new Error('Down');
      if (widget.revision !== server.widget.revision) return { conflict: true };
      server.widget = { ...widget, revision: widget.revision + 1 };
      if (server.losesAnswers) throw new Error('No answer');
      return { revision: server.widget.revision };
    },
  };
  const store = storeWith(document.views, rest, config);
  const aborter = new AbortController();
  tabs.push(aborter);
  const autosave = new Autosave(store, { id, revision }, aborter.signal);
  autosave.restoreDraft();
  return { store, autosave, close: () => aborter.abort(), rename: (name) => store.run(renameWidget(name)) };
}

const wait = (ms = 1000) => jest.advanceTimersByTimeAsync(ms);
const changeElsewhere = () =>
  (server.widget = { ...server.widget, name: 'Theirs', revision: server.widget.revision + 1 });

beforeEach(() => {
  jest.useFakeTimers();
  server = { widget: { ...widgetWith([box('view')]), id: 'w', revision: 1 }, saves: 0 };
  tabs = [];
});

afterEach(() => {
  for (const tab of tabs) tab.abort();
  sessionStorage.clear();
  localStorage.clear();
});

test('saves once after a pause, and now and then without one', async () => {
  const { rename, autosave } = openTab();
  ['A', 'AB', 'ABC'].forEach(rename);
  expect(autosave.status).toBe('saving');
  await wait();
  expect([server.saves, server.widget.name, autosave.status]).toEqual([1, 'ABC', 'saved']);
  for (let key = 0; key < 30; key++) {
    rename(`Name ${key}`);
    await wait(200);
  }
  expect(server.saves).toBe(2);
});

test('keeps trying while the server is down', async () => {
  const { rename, autosave } = openTab();
  server.down = true;
  rename('Mine');
  await expect(autosave.save()).rejects.toThrow('Down');
  await wait(60_000);
  expect(autosave.status).toBe('failed');
  server.down = false;
  await wait(10_000);
  expect([server.widget.name, autosave.status, sessionStorage.length]).toEqual(['Mine', 'saved', 0]);
});

test('a lost answer is no conflict, also when the edit was undone meanwhile', async () => {
  const { rename, autosave, store } = openTab();
  server.losesAnswers = true;
  rename('Mine');
  await wait();
  server.losesAnswers = false;
  store.undo();
  await wait();
  expect([server.widget.name, autosave.status]).toEqual(['Test', 'saved']);
});

test.each([
  ['mine', 'Mine again'],
  ['theirs', 'Theirs'],
])('a conflict overwrites nothing until %s is chosen', async (choice, name) => {
  const { rename, autosave, store } = openTab();
  changeElsewhere();
  rename('Mine');
  await wait();
  rename('Mine again');
  await wait(60_000);
  expect([autosave.status, server.widget.name]).toEqual(['conflict', 'Theirs']);
  await autosave.resolveConflict(choice);
  expect([autosave.status, server.widget.name, store.state.widget.name]).toEqual(['saved', name, name]);
  store.undo();
  expect(store.state.widget.name).toMatch(/^Mine/);
});

test('the next tab inherits what a closed one could not save', async () => {
  const first = openTab();
  first.rename('Mine');
  first.close();
  sessionStorage.clear();
  expect(openTab().store.state.widget.name).toBe('Mine');
  await wait();
  expect([server.widget.name, localStorage.length]).toEqual(['Mine', 0]);
});

test('a draft made on an older revision comes back as a conflict', async () => {
  const first = openTab();
  first.rename('Mine');
  first.close();
  changeElsewhere();
  const { store, autosave } = openTab();
  await wait();
  expect([store.state.widget.name, autosave.status, server.widget.name]).toEqual(['Mine', 'conflict', 'Theirs']);
});
