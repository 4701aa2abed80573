import type { VNode } from 'preact';
import { useLoad } from '../lib/load.js';
import { Loaded } from './loaded.js';

/** Black on white in either theme, since not every camera reads the reverse. */
export function QrCode({ text, label }: { text: string; label: string }): VNode {
  const code = useLoad(async () => (await import('uqr')).encode(text, { border: 4, ecc: 'M' }), text);
  return (
    <Loaded from={code}>
      {({ size, data }) => (
        <svg class="qr" role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`}>
          <path
            d={data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('')}
          />
        </svg>
      )}
    </Loaded>
  );
}
