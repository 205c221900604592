// Fails when files, or folders, import each other in a circle. Imports of types alone vanish at run time and do not count.
import { cruise } from 'dependency-cruiser';
import { posix } from 'node:path';

const SOURCE_FOLDERS = process.argv.length > 2 ? process.argv.slice(2) : ['packages'];

/** Each import of a value between two source files, dynamic ones included. */
async function readImports() {
  const { output } = await cruise(SOURCE_FOLDERS, {
    exclude: ['node_modules', '\\.test\\.ts$', '^packages/cli/templates/'],
    tsPreCompilationDeps: true,
  });
  return output.modules.flatMap(({ source, dependencies }) =>
    dependencies
      .filter(({ coreModule, couldNotResolve }) => !coreModule && !couldNotResolve)
      .filter(({ dependencyTypes }) => !dependencyTypes.some((type) => ['type-only', 'type-import'].includes(type)))
      .map(({ resolved }) => ({ from: source, to: resolved })),
  );
}

/**
 * The shortest circle through each place that lies in one, as a list of imports. `placeOf` gives the place of a file.
 * dependency-cruiser's own folder rule takes a subfolder as part of its parent, and so misses a circle between the two.
 */
function findCircles(imports, placeOf) {
  const leaving = new Map();
  for (const step of imports) {
    const place = placeOf(step.from);
    if (place !== placeOf(step.to)) leaving.set(place, [...(leaving.get(place) ?? []), step]);
  }

  function circleThrough(start) {
    const wayTo = new Map([[start, []]]);
    for (const [place, way] of wayTo) {
      for (const step of leaving.get(place) ?? []) {
        const next = placeOf(step.to);
        if (next === start) return [...way, step];
        if (!wayTo.has(next)) wayTo.set(next, [...way, step]);
      }
    }
  }

  const circles = [...leaving.keys()].map(circleThrough).filter(Boolean);
  const placesOf = (circle) => circle.map(({ from }) => placeOf(from)).sort();
  return [...new Map(circles.map((circle) => [placesOf(circle).join(), circle])).values()];
}

const imports = await readImports();
const circles = {
  files: findCircles(imports, (file) => file),
  folders: findCircles(imports, posix.dirname),
};

for (const [kind, found] of Object.entries(circles)) {
  for (const circle of found) {
    console.error(`These ${kind} import each other in a circle:`);
    for (const { from, to } of circle) console.error(`  ${from} → ${to}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) console.log(`No circles among ${imports.length} imports.`);
