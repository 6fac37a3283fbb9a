import { type ByteSource } from '@graticule/core';
import { useSource, type UseSourceOptions } from '@graticule/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { never } from '../never';
import { Readout } from '../Readout';
import { failing, showing } from '../states';

const stalled: ByteSource = { name: 'slow.csv', canChange: false, read: never };

const FILES = {
  'cooling.csv': new File(['time,temperature\n0,90\n1,71\n2,58\n3,49\n'], 'cooling.csv'),
  'headings.csv': new File(['time,temperature\n'], 'headings.csv'),
  'slow.csv': stalled,
  'broken.npy': new File(['\x93NUMPY'], 'broken.npy'),
};

function Demo({
  input,
  ...options
}: UseSourceOptions & { input: keyof typeof FILES }): ReactElement {
  const { data, status, frameCount, error } = useSource(FILES[input], options);
  const fields = data?.fields.map(({ name }) => name).join(', ');
  return <Readout values={{ status, format: data?.format, fields, frameCount }} error={error} />;
}

const meta: Meta<typeof Demo> = {
  title: 'Hooks/useSource',
  component: Demo,
  args: { input: 'cooling.csv' },
  argTypes: { input: { control: 'select', options: Object.keys(FILES) } },
};
export default meta;

type Story = StoryObj<typeof Demo>;

export const OfAFile: Story = showing('frameCount: 4');

export const Empty: Story = showing(/^fields: time, temperature/, { input: 'headings.csv' });

export const Loading: Story = showing('status: pending', { input: 'slow.csv' });

export const Failed: Story = failing(/broken\.npy/, { input: 'broken.npy', format: 'npy' });
