import { fit } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { FitReport } from '../../index';
import { experiment } from '../../stories/sample-stores';
import { failing, showing } from '../../stories/states';
import { WITH_STORE } from '../../stories/with-store';

const cutShort = fit({
  x: [0, 1, 2, 3],
  y: [0, 2, 1, 5],
  model: 'exp(a*x) + sin(b*x)',
  maxIterations: 1,
});

const meta: Meta<typeof FitReport> = {
  title: 'Data/FitReport',
  component: FitReport,
  ...WITH_STORE,
  parameters: { makeStore: experiment },
  args: { fit: 'peak', correlations: true },
};
export default meta;

type Story = StoryObj<typeof FitReport>;

export const OfADerivedFit: Story = showing('Correlations');

export const NotConverged: Story = {
  ...failing('did not converge', { fit: cutShort }),
  globals: { theme: 'dark' },
};

export const Loading: Story = showing('No result yet.', { fit: undefined });

export const Failed: Story = failing(/"lost"/, { fit: 'lost' });
