import type { Meta, StoryObj } from '@storybook/react-vite';
import { Plot, RemoteLine } from '../../index';
import { expectXRange } from '../../stories/gestures';
import { expectDrawn } from '../../stories/plot-checks';
import { TABLE_CONTROL, tableNamed } from '../../stories/remote-tables';
import { emptyLayer, failing, loadingLayer, showing } from '../../stories/states';

const meta: Meta<typeof RemoteLine> = {
  title: 'Layers/RemoteLine',
  component: RemoteLine,
  args: { ...tableNamed('answering'), y: 'gyro', strokeWidth: 1 },
  argTypes: TABLE_CONTROL,
  render: (props) => (
    <Plot height={260}>
      <RemoteLine {...props} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof RemoteLine>;

export const Overview: Story = { play: expectDrawn };

export const Zooming: Story = {
  async play(context) {
    const figure = context.canvas.getByRole('figure');
    await expectXRange(figure, 0, 100);
    figure.focus();
    await context.userEvent.keyboard('+');
    await expectXRange(figure, 16.7, 83.3);
    await expectDrawn(context);
  },
};

export const Empty: Story = emptyLayer(tableNamed('empty'));

export const Loading: Story = loadingLayer({ table: undefined });

export const SlowServer: Story = showing(/^Waiting for the server/, tableNamed('silent'));

export const Failed: Story = failing('the server is down', tableNamed('down'));
