import type { FastifyInstance, InjectOptions } from 'fastify';

export interface Route {
  method: NonNullable<InjectOptions['method']>;
  url: string;
}

/** Reads Fastify's printed tree of routes. */
export function routeTable(app: FastifyInstance): Route[] {
  const parents: string[] = [];
  return app
    .printRoutes({ commonPrefix: false })
    .split('\n')
    .flatMap((line) => {
      const [, indent, part = '', methods] = /^(.*?)[├└]── (\S*)(?: \((.*)\))?$/.exec(line) ?? [];
      if (indent === undefined) return [];
      parents.splice(indent.length / 4, Infinity, part);
      return methods?.split(', ').map((method) => ({ method, url: parents.join('') }) as Route) ?? [];
    });
}

/** An address that the route answers, with `x` for each parameter. */
export const sampleUrl = (url: string): string => url.replace(/^\*/, '/*').replace(/:[\w|:]+(\(.*\))?|\*/g, 'x');
