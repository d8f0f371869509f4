// The process that runs one build of plotly.js. Its only argument is the bundle's path.
import { cached } from '../figure/collections.js';
import type { Complaint, Reply, EngineRequest } from './messages.js';
import { openWindow } from './page.js';
import { addGeometry } from './svg/geometry.js';
import { picture } from './picture/picture.js';
import { play } from './play.js';
import type { Internals, Page } from './plotly-types.js';
import { runtimeScript } from './runtime-script.js';
import { intoWindow, outOfWindow } from './transfer.js';

/**
 * A page for each way of drawing. plotly.js remembers the sizes of texts, and the runtime replaces
 * some of its methods, so the ways never mix.
 */
const pages = new Map<string, Page>();
let unused: Page | undefined;

process.on('message', async (request: EngineRequest) => {
  try {
    for await (const value of answer(pageFor(request), request)) await reply({ value });
    await reply({ done: true, heapBytes: process.memoryUsage().heapUsed });
  } catch (error) {
    await reply({ error: String((error as Error | undefined)?.message ?? error) });
  }
});
process.on('disconnect', () => process.exit());
// plotly.js leaves inner promises unhandled when a figure throws. A browser tells the page, and jsdom does not.
process.on('unhandledRejection', (reason) => {
  for (const { window } of pages.values())
    window.dispatchEvent(Object.assign(new window.Event('unhandledrejection'), { reason }));
});

function pageFor(request: EngineRequest): Page {
  if (request.task !== 'play' && request.task !== 'picture') {
    return (
      pages.get('false false') ?? pages.get('true false') ?? (unused ??= load(process.argv[2]!))
    );
  }
  const measures = request.task === 'picture' || Boolean(request.options.readsPaint);
  const runtime = Boolean(request.options.runtime);
  return cached(pages, `${measures} ${runtime}`, () => {
    const page = unused ?? load(process.argv[2]!);
    unused = undefined;
    if (measures) addGeometry(page.window);
    if (runtime) page.window.eval(runtimeScript({ calendars: true }));
    return page;
  });
}

function load(bundle: string): Page {
  try {
    return openWindow(bundle);
  } catch (error) {
    const message = `${bundle} did not load as a plotly.js bundle: ${(error as Error).message}`;
    throw new Error(message, { cause: error });
  }
}

async function* answer(page: Page, request: EngineRequest): AsyncGenerator<unknown> {
  const { window, Plotly } = page;
  if (request.task === 'version') yield Plotly.version;
  else if (request.task === 'schema') yield outOfWindow(Plotly.PlotSchema.get());
  else if (request.task === 'play')
    yield* play(page, request.figure, request.calls, request.options);
  else if (request.task === 'picture')
    yield await picture(page, request.figure, request.calls, request.options);
  else {
    const { data, layout } = intoWindow(window, { layout: {}, ...request.figure });
    yield Array.from(
      (Plotly.validate(data, layout) ?? []) as Internals[],
      ({ code, container, trace, astr, msg }): Complaint => {
        return { code, container, trace, path: astr, message: msg };
      },
    );
  }
}

/** Waits until the reply is out, so that a later hang cannot hold it back. */
function reply(message: Reply): Promise<void> {
  return new Promise((resolve) => process.send!(message, () => resolve()));
}
