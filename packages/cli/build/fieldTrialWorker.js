// Puts each field on a page of its own in jsdom. In a thread, what an author's code throws or loops in harms no build.
const { parentPort, workerData } = require('node:worker_threads');

const { jsdomPath, platform, core, canvas, fields } = workerData;
const { JSDOM, VirtualConsole } = require(jsdomPath);

/** Time for the promises that need nothing from outside. */
const SETTLE_MS = 10;
const SCHEDULERS = ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback'];
const WAITERS = ['XMLHttpRequest', 'WebSocket', 'EventSource', 'Worker', 'IntersectionObserver', 'ResizeObserver'];

// A promise that a component lets fail is not the trial's failure.
process.on('unhandledRejection', () => {});

/** No request leaves the page and no timer fires: each only notes that the component waits for something. */
function openPage(seen) {
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) => {
    if (/not implemented/i.test(message)) seen.lacksApi = true;
  });
  const { window } = new JSDOM('', { url: 'https://example.com/', runScripts: 'outside-only', virtualConsole });
  const wait = () => {
    seen.waits = true;
    return new Promise(() => {});
  };
  function Waiter() {
    wait();
    return new Proxy({}, { get: () => () => {} });
  }
  Object.assign(window, { structuredClone, TextEncoder, TextDecoder, fetch: wait });
  window.eval(platform);
  for (const name of SCHEDULERS) window[name] = wait;
  for (const name of WAITERS) window[name] = Waiter;
  return { window, wait };
}

/** Names that a browser has and jsdom lacks, as they show in an error. */
const MISSING_API =
  /^[A-Z]\w* is not defined|\b(attachInternals|animate|scroll\w*|checkVisibility|randomUUID|sendBeacon|fonts|clipboard|geolocation|mediaDevices)\b/;

async function tryField({ name, code }) {
  const seen = { waits: false, lacksApi: false, errors: [] };
  const { window, wait } = openPage(seen);
  try {
    const sdk = window.eval(`(${core})`)({}, wait);
    window.eval(`(${canvas})`)(sdk, wait).installAllFeatures();
    // The runtime makes observers of its own, which say nothing about the field.
    seen.waits = false;
    const widget = new sdk.LiveWidget({
      document: { shared: { textClasses: {} }, views: [{ id: 'field', name }] },
      components: { [name]: window.eval(`(${code})`)(sdk, wait).default },
      pack: { language: 'en', messages: {}, texts: {} },
      config: { mode: 'live', assetsUrl: 'https://example.com/', storage: new Map() },
      onError: (error) => seen.errors.push(String(error?.message ?? error)),
    });
    window.document.body.append(widget.host);
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));

    const control = sdk.boundFields.get(widget.views[0])?.control;
    const validatorNames = Object.keys(control?.definition.validationMap ?? {});
    const [error] = seen.errors;
    if (control && error === undefined && !seen.lacksApi) return { validatorNames, joinsAtOnce: true };
    const hasJoined = control || Object.keys(widget.form.getData()).length > 0;
    if (hasJoined || seen.lacksApi || MISSING_API.test(error ?? '')) return { validatorNames };
    if (error !== undefined) return { validatorNames, fault: { kind: 'throws', error } };
    return { validatorNames, fault: seen.waits ? undefined : { kind: 'idle' } };
  } catch {
    // Its module does not load here, as with a library that needs more of a browser. That proves nothing.
    return { validatorNames: [] };
  }
}

(async () => {
  for (const field of fields) parentPort.postMessage([field.name, await tryField(field)]);
})();
