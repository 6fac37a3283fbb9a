import { expect, waitFor } from 'storybook/test';
import { expectBlank, expectDescribed, type Scene, WAITING } from './plot-checks';

/** A story whose play function asserts the state that its args lead to. */
interface StateStory<Args> {
  args: Args | undefined;
  play: (scene: Scene) => Promise<void>;
}

/** A story that shows this text, and no error. */
export function showing<Args>(text: string | RegExp, args?: Args): StateStory<Args> {
  return {
    args,
    async play({ canvas }) {
      const [found] = await canvas.findAllByText(text);
      await expect(found).toBeVisible();
      await expect(canvas.queryByRole('alert')).toBeNull();
    },
  };
}

/** A story that announces this error. */
export function failing<Args>(message: string | RegExp, args?: Args): StateStory<Args> {
  return {
    args,
    async play({ canvas }) {
      await waitFor(() => expect(canvas.getAllByRole('alert')[0]).toHaveTextContent(message));
    },
  };
}

/** A layer that has its data, in which there is nothing to draw. */
export function emptyLayer<Args>(args?: Args): StateStory<Args> {
  return {
    args,
    async play(scene) {
      await expectBlank(scene);
      await expect(scene.canvas.getByRole('figure')).not.toHaveAccessibleDescription(WAITING);
    },
  };
}

/** A layer whose data is still to come. */
export function loadingLayer<Args>(args?: Args): StateStory<Args> {
  return {
    args,
    async play(scene) {
      await expectDescribed(scene.canvas.getByRole('figure'), WAITING);
      await expectBlank(scene);
    },
  };
}
