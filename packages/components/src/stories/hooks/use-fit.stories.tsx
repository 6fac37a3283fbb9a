import { type DataInput, useFit, type UseFitOptions } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { FitCurve, Plot, Points } from '../../index';
import { Readout } from '../Readout';
import { experiment } from '../sample-stores';
import { failing, showing } from '../states';
import { WITH_STORE } from '../with-store';

function Demo(options: UseFitOptions & { x: DataInput }): ReactElement {
  const { data, status, error } = useFit(options);
  return (
    <>
      <Readout values={{ status, converged: data?.converged }} error={error} />
      <Plot height={260}>
        <Points x={options.x} y={options.y} size={2} />
        <FitCurve fit={data} />
      </Plot>
    </>
  );
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useFit',
  component: Demo,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { x: 'time', y: 'signal', model: 'a * exp(-(x - b)^2)', initial: { a: 1, b: 3 } },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const Formula: Story = showing('converged: true');

export const WithAFixedParameter: Story = showing('converged: true', { fixed: { a: 2.5 } });

export const Loading: Story = showing('status: pending', { y: undefined });

export const Failed: Story = failing('Did you mean "exp"?', { model: 'a * epx(-x / b)' });
