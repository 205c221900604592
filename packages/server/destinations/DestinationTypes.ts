import type { DestinationType } from '@claspo/common/api/destinations';
import type { Build } from '@claspo/common/build/types';
import { loadServerCode } from '../bundling/serverCode';
import { HttpError } from '../http/HttpError';
import type { AnyDestination } from './defineDestination';
import { fieldsOfType, isSecret } from './settings';

interface Sources {
  builtIn: AnyDestination[];
  /** For `enqueueInternal`. A marketer cannot choose them. */
  internal: AnyDestination[];
  getBuild(): Build;
}

/** Our destinations, and those of the project's newest build. One of the project's replaces ours of the same type. */
export class DestinationTypes {
  constructor(private sources: Sources) {}

  /** The definition, or a sentence that says why there is none. */
  lookUp(type: string): AnyDestination | string {
    const { internal, builtIn } = this.sources;
    const isIt = (definition: AnyDestination): boolean => definition.type === type;
    return (
      internal.find(isIt) ??
      this.#ofProject(type) ??
      builtIn.find(isIt) ??
      `The project no longer has a destination of the type "${type}".`
    );
  }

  find(type: string): AnyDestination | undefined {
    const found = this.lookUp(type);
    return typeof found === 'string' ? undefined : found;
  }

  /** One that a marketer can set up. */
  get(type: string): AnyDestination {
    const names = this.#names();
    const found = names.includes(type)
      ? this.lookUp(type)
      : `There is no destination of the type "${type}". There are: ${names.join(', ')}.`;
    if (typeof found === 'string') throw new HttpError(422, found);
    return found;
  }

  describe(): DestinationType[] {
    return this.#names().flatMap((type) => {
      const definition = this.find(type);
      if (!definition) return [];
      const fields = Object.entries(fieldsOfType(definition));
      return {
        type,
        label: definition.label,
        description: definition.description ?? '',
        kind: definition.kind,
        settings: fields.map(([name, field]) => ({
          ...field,
          name,
          ...(isSecret(field) && { secret: true, default: undefined }),
        })),
        hasConnection: fields.some(([, field]) => field.connection),
        hasLists: !!definition.lists,
        hasFields: !!definition.fields,
        takesCustomFields: !!definition.takesCustomFields,
        builtIn: this.sources.builtIn.includes(definition),
        missing: definition.missing?.() ?? null,
      };
    });
  }

  #names(): string[] {
    const { builtIn, getBuild } = this.sources;
    return [...new Set([...builtIn.map(({ type }) => type), ...Object.keys(getBuild().destinations ?? {})])];
  }

  #ofProject(type: string): AnyDestination | string | undefined {
    const { destinations = {} } = this.sources.getBuild();
    if (!Object.hasOwn(destinations, type)) return;
    try {
      return (loadServerCode(destinations[type]) as { default?: AnyDestination }).default;
    } catch (error) {
      // What loaded on the machine of the build may not on this one, and must not take the other types with it.
      return `The destination "${type}" cannot be loaded: ${(error as Error).message}`;
    }
  }
}
