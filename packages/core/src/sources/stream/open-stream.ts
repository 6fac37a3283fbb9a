import { Source } from '../source';
import { checkSourceOptions, settingsOf, type SourceOptions } from '../source-options';
import { nameOfStream, type StreamInput } from './connection';
import { Inbox } from './inbox';

/**
 * Opens a live stream of rows, and resolves when the first has come. The source then follows it
 * until `close`. A row is a line of text as `readTable` reads it, or an array or object, also in JSON.
 */
export async function openStream(input: StreamInput, options: SourceOptions = {}): Promise<Source> {
  checkSourceOptions('openStream', options);
  options.signal?.throwIfAborted();
  const { name = nameOfStream(input) } = options;
  const inbox = new Inbox(input, name);
  try {
    const { readStream } = await import('./stream-reader');
    const isUrl = typeof input === 'string' || input instanceof URL;
    return new Source(await readStream(inbox, name, options), {
      name,
      format: 'stream',
      location: isUrl ? { url: String(input) } : undefined,
      settings: settingsOf(options),
      canChange: true,
    });
  } catch (error) {
    inbox.close();
    throw error;
  }
}
