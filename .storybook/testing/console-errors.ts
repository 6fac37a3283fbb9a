import type { StoryContext } from '@storybook/react-vite';

/** Kept between stories, so that an error in one's teardown fails the next. */
const complaints: string[] = [];

/** Records what goes to `console.error`. Returns the way to stop. */
export function beforeEach(): () => void {
  const print = console.error;
  console.error = (...parts: unknown[]) => {
    complaints.push(parts.map(String).join(' '));
    print(...parts);
  };
  return () => {
    console.error = print;
  };
}

/** Fails a story that has logged an error, other than the one that its `expectedLog` names. */
export function afterEach({ parameters }: StoryContext): void {
  const { expectedLog } = parameters as { expectedLog?: string };
  const logged = complaints.splice(0).filter((text) => !expectedLog || !text.includes(expectedLog));
  if (logged.length > 0) throw new Error(`The story logged an error:\n${logged.join('\n')}`);
}
