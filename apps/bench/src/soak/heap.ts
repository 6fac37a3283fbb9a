import type { CDPSession, Page } from 'playwright';

interface HeapUsage {
  usedSize: number;
  embedderHeapUsedSize: number;
  backingStorageSize: number;
}

type Send = (method: 'HeapProfiler.collectGarbage' | 'Runtime.getHeapUsage') => Promise<unknown>;

/** JavaScript's objects, the DOM's, and array buffers. */
async function heldBy(send: Send): Promise<number> {
  // The first collection only starts the freeing of array buffers.
  await send('HeapProfiler.collectGarbage');
  await send('HeapProfiler.collectGarbage');
  const usage = (await send('Runtime.getHeapUsage')) as HeapUsage;
  return usage.usedSize + usage.embedderHeapUsedSize + usage.backingStorageSize;
}

function resultOf(session: CDPSession, id: number): Promise<unknown> {
  return new Promise((resolve) => {
    session.on('Target.receivedMessageFromTarget', function listen({ message }) {
      const reply = JSON.parse(message) as { id?: number; result?: unknown };
      if (reply.id !== id) return;
      session.off('Target.receivedMessageFromTarget', listen);
      resolve(reply.result);
    });
  });
}

/** Playwright opens no session on a worker, so the commands go through its page's. */
async function heldByWorker(session: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  let lastId = 0;
  const bytes = await heldBy(async (method) => {
    const id = ++lastId;
    const result = resultOf(session, id);
    const message = JSON.stringify({ id, method });
    await session.send('Target.sendMessageToTarget', { sessionId, message });
    return result;
  });
  await session.send('Target.detachFromTarget', { sessionId });
  return bytes;
}

/** The bytes that a page and its workers hold once garbage is collected. */
export async function heldByPage(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  let bytes = await heldBy((method) => session.send(method));
  const { targetInfos } = await session.send('Target.getTargets');
  for (const { type, targetId } of targetInfos) {
    if (type === 'worker') bytes += await heldByWorker(session, targetId);
  }
  await session.detach();
  return bytes;
}
