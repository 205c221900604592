// Other people's pages, made with the real libraries. Each modal has a field "Coupon" and a button "Offer", and is
// worked by `openModal()`, `closeModal()` and `isModalOpen()`.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { REPO } from './cli';
import type { Site } from './Site';

const CONTENT = '<input aria-label="Coupon"><button class="offer">Offer</button>';
const PANEL = 'position:fixed;top:30%;left:20%;width:60%;height:30%;background:#fff;border:1px solid';

const focusTrap = (attributes: string) => ({
  body: `<div id="modal" ${attributes} hidden style="${PANEL}">${CONTENT}</div>`,
  script: `import { createFocusTrap } from 'focus-trap';
    const trap = createFocusTrap(modal, { onDeactivate: () => (modal.hidden = true) });
    function openModal() {
      modal.hidden = false;
      trap.activate();
    }
    Object.assign(window, { openModal, closeModal: () => void trap.deactivate(), isModalOpen: () => trap.active });`,
});

const workDialog = `Object.assign(window, { openModal: () => dialog.showModal(), closeModal: () => dialog.close(), isModalOpen: () => dialog.open });
  dialog.onclick = ({ clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    if (x < left || x > right || y < top || y > bottom) dialog.close();
  };`;

export const PAGE_MODALS = {
  'focus-trap': focusTrap('role="dialog" aria-modal="true"'),
  'focus-trap with no role': focusTrap(''),
  Bootstrap: {
    body: `<style>${readFileSync(`${REPO}/node_modules/bootstrap/dist/css/bootstrap.min.css`, 'utf8')}</style>
      <div id="modal" class="modal fade" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${CONTENT}</div></div></div>`,
    script: `import { Modal } from 'bootstrap';
      const dialog = new Modal(modal);
      let open = false;
      modal.addEventListener('shown.bs.modal', () => (open = true));
      modal.addEventListener('hide.bs.modal', () => (open = false));
      Object.assign(window, { openModal: () => dialog.show(), closeModal: () => dialog.hide(), isModalOpen: () => open });`,
  },
  Radix: {
    body: `<style>[role=dialog]{${PANEL};transform:translateY(9px)}</style><div id="app"></div>`,
    script: `import * as Dialog from '@radix-ui/react-dialog';
      import { useState } from 'react';
      import { createRoot } from 'react-dom/client';
      function App() {
        const [open, setOpen] = useState(false);
        Object.assign(window, { openModal: () => setOpen(true), closeModal: () => setOpen(false), isModalOpen: () => open });
        return <Dialog.Root open={open} onOpenChange={setOpen}><Dialog.Portal>
          <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0008' }} />
          <Dialog.Content><Dialog.Title>Basket</Dialog.Title><input aria-label="Coupon" /><button className="offer">Offer</button></Dialog.Content>
        </Dialog.Portal></Dialog.Root>;
      }
      createRoot(app).render(<App />);`,
  },
  '<dialog>': {
    body: `<dialog>${CONTENT}</dialog>`,
    script: `const dialog = document.querySelector('dialog'); ${workDialog}`,
  },
  '<dialog> in a shadow root': {
    body: `<div id="modal"><template shadowrootmode="open"><dialog>${CONTENT}</dialog></template></div>`,
    script: `const dialog = modal.shadowRoot.firstChild; ${workDialog}`,
  },
};

export const LENIS = { body: '', script: `import Lenis from 'lenis'; new Lenis({ autoRaf: true, syncTouch: true });` };

const bundles = new Map<string, string>();

/** Serves a tall page with the library running, and `snippets` after it. */
export function hostPage(site: Site, { body, script }: typeof LENIS, snippets: string) {
  if (!bundles.has(script)) {
    const { outputFiles } = buildSync({
      stdin: { contents: script, loader: 'jsx', resolveDir: REPO },
      jsx: 'automatic',
      define: { 'process.env.NODE_ENV': '"production"' },
      bundle: true,
      write: false,
    });
    bundles.set(script, outputFiles[0].text);
  }
  const url = site.route('/host.js', (_, response) =>
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(bundles.get(script)),
  );
  return site.page(`<main style="height:4000px">Shop</main>${body}<script src="${url}"></script>${snippets}`);
}
