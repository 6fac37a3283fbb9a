import { RemoteLayer } from '../remote/RemoteLayer';
import type { LayerKind } from './layer-kind';
import { COMMON, flag, LINE, number } from './settings';

export const FOLLOW = flag('follow', 'Follow new rows');

/** A line over a column that stays on a server. It has a `remote` in place of `data`. */
export const remote: LayerKind = {
  noun: 'line from a server',
  subject: 'y',
  inputs: [],
  sections: [
    { key: 'server', title: 'Server', settings: [FOLLOW] },
    { ...COMMON, settings: [number('subtract', 'Subtract from y'), ...COMMON.settings] },
    LINE,
  ],
  draw({ remote, style }, label) {
    if (!remote) return [];
    const props = { label, strokeWidth: 1.25, ...style.common, ...style.line };
    return [<RemoteLayer {...props} remote={remote} follow={style.server?.follow === true} />];
  },
};
