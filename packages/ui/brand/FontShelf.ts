import type { WebFont } from '@claspo/common/api/brand';
import { familyOf, fontIdsIn } from '@claspo/common/fonts/families';
import { Emitter } from '@claspo/common/utils/Emitter';
import type { FontProvider } from './types';

const shelves = new WeakMap<FontProvider, FontShelf>();
const facesByPage = new WeakMap<Document, Map<string, FontFace>>();

/** A provider's fonts, listed once for all the controls and frames of a page. */
export class FontShelf {
  /** Undefined until they are listed. */
  fonts?: WebFont[];
  error?: unknown;
  /** Set by whoever can fetch the font library's dialog. Answers the font that was chosen. */
  browse?: (currentId?: string, sample?: string) => Promise<WebFont | undefined>;
  readonly events = new Emitter<{ change: void }>();
  #loading?: Promise<void>;

  static of(provider: FontProvider): FontShelf {
    const shelf = shelves.get(provider) ?? new FontShelf(provider);
    shelves.set(provider, shelf);
    return shelf;
  }

  private constructor(readonly provider: FontProvider) {}

  /** Never fails: without the list, text shows in a system font. */
  load(): Promise<void> {
    return this.#loading ?? this.reload();
  }

  reload(): Promise<void> {
    const list = async (): Promise<void> => {
      try {
        this.fonts = await this.provider.list();
        this.error = undefined;
      } catch (error) {
        this.error = error;
      }
      this.events.emit('change');
    };
    return (this.#loading = list());
  }

  /** The font that a CSS font stack names. */
  find(stack: string | undefined): WebFont | undefined {
    const [id] = fontIdsIn(stack);
    return this.fonts?.find((font) => font.id === id);
  }

  /** Makes the fonts known to a page or a frame. A file is fetched only once something is written in it. */
  showIn({ document: page, FontFace: Face }: Pick<typeof globalThis, 'document' | 'FontFace'>): void {
    const known = facesByPage.get(page) ?? new Map<string, FontFace>();
    const wanted = new Map<string, FontFace>();
    for (const { id, files } of this.fonts ?? []) {
      for (const { url, weights, isItalic, unicodeRange } of files) {
        const descriptors = { weight: weights.join(' '), style: isItalic ? 'italic' : 'normal', unicodeRange };
        const source = `url(${JSON.stringify(new URL(url, location.href).href)})`;
        wanted.set(url, known.get(url) ?? new Face(familyOf(id), source, { ...descriptors, display: 'swap' }));
      }
    }
    for (const [url, face] of known) if (!wanted.has(url)) page.fonts.delete(face);
    for (const [url, face] of wanted) if (!known.has(url)) page.fonts.add(face);
    facesByPage.set(page, wanted);
  }

  /** For a widget that is drawn once. One with no web font asks for nothing. */
  async showFor(widget: object, view: Parameters<FontShelf['showIn']>[0]): Promise<void> {
    if (!fontIdsIn(widget).length) return;
    await this.load();
    this.showIn(view);
  }
}
