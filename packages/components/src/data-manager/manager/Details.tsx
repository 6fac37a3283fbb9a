import { Column, extremes, Scalar } from '@graticule/core';
import type { ReactElement } from 'react';
import { formatNumber, formatValue } from '../../axes/format-value';
import { Button } from '../controls/Button';
import type { Command } from '../controls/Menu';
import { FitReport } from '../fit-report/FitReport';
import { formatBytes, kindText, objectOf, sizeText, unitOf } from '../tree/describe';
import type { ItemNode, TreeNode } from '../tree/nodes';
import type { Status } from '../tree/use-tree-model';
import { usePolled } from '../use-polled';
import type { Desk } from './desk';

interface DetailsProps {
  desk: Desk;
  node: TreeNode;
  status: Status;
  commands: readonly Command[];
  onGoTo: (name: string) => void;
}

type Fact = [term: string, text: string | undefined];

const MOST_LINKS = 50;

function spanOf(column: Column): string | undefined {
  const { min, max } = extremes(column);
  if (min > max || column.kind === 'category') return undefined;
  const text = (value: number): string =>
    column.kind === 'time'
      ? formatValue(value, {
          kind: 'time',
          range: [min, max],
          categories: undefined,
          timeZone: undefined,
        })
      : formatNumber(value, 6);
  return `${text(min)} to ${text(max)}`;
}

function itemFacts({ item, derived, monitor, binding }: ItemNode): Fact[] {
  const object = item.objects.at(0);
  const bytes = item.objects.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const range = Object.entries(binding?.range ?? {}).map(
    ([key, value]) => `${key} ${String(value)}`,
  );
  const formulas = Object.entries(derived?.plugin.inputs ?? {}).flatMap(
    ([key, declared]): Fact[] => {
      const value = derived?.inputs[key];
      const isFormula =
        declared.kind === 'model' || (declared.kind === 'string' && declared.isFormula);
      return isFormula && typeof value === 'string' ? [['Formula', value]] : [];
    },
  );
  return [
    ['Values', object instanceof Column ? spanOf(object) : undefined],
    ['Memory', object && formatBytes(bytes)],
    ['Field', binding && [`${binding.field} of ${binding.source.name}`, ...range].join(', ')],
    ...formulas,
    ['Condition', monitor?.options.condition],
    ['Level', monitor && (monitor.options.level ?? 'warning')],
  ];
}

function factsOf(node: TreeNode): Fact[] {
  const object = objectOf(node);
  const isValue = object !== undefined && 'value' in object;
  return [
    [isValue ? 'Value' : 'Size', object instanceof Scalar ? String(object.value) : sizeText(node)],
    ['Unit', unitOf(node)],
    ...(node.type === 'item' ? itemFacts(node) : []),
  ];
}

/** All that is known of the selected node. */
export function Details({ desk, node, status, commands, onGoTo }: DetailsProps): ReactElement {
  const facts = JSON.parse(usePolled(() => JSON.stringify(factsOf(node)))) as Fact[];
  const item = node.type === 'item' ? node.item : undefined;
  const outputs = (node.type === 'item' && node.derived?.plugin.outputs) || {};
  const isFit = 'parameters' in outputs && 'covariance' in outputs;

  const links = (term: string, names: readonly string[] = []): ReactElement | false =>
    names.length > 0 && (
      <div>
        <dt>{term}</dt>
        <dd className="graticule-links">
          {names.slice(0, MOST_LINKS).map((name) => (
            <button key={name} type="button" onClick={() => onGoTo(name)}>
              {name}
            </button>
          ))}
          {names.length > MOST_LINKS && `and ${names.length - MOST_LINKS} more`}
        </dd>
      </div>
    );

  return (
    <section className="graticule-details graticule-stack" aria-label="Details" tabIndex={0}>
      <div>
        <strong>{item?.name ?? node.label}</strong>{' '}
        <span className="graticule-hint">
          {kindText(node)}, {status.state}
        </span>
      </div>
      {commands.length > 0 && (
        <div className="graticule-buttons">
          {commands.map(({ label, onAction }) => (
            <Button key={label} onPress={onAction}>
              {label}
            </Button>
          ))}
        </div>
      )}
      {status.message && !isFit && <p className="graticule-problem">{status.message}</p>}
      {isFit && item && <FitReport store={desk.store} fit={item.name} correlations={false} />}
      <dl>
        {facts.map(
          ([term, text], index) =>
            text && (
              <div key={index}>
                <dt>{term}</dt>
                <dd>{text}</dd>
              </div>
            ),
        )}
        {links('Inputs', item?.inputs)}
        {links('Used by', item?.users)}
      </dl>
    </section>
  );
}
