import { Link } from '@rspress/core/theme';
import type { ReactElement } from 'react';

/** The head of the landing page. */
export default function Hero(): ReactElement {
  return (
    <header className="hero rp-not-doc">
      <h1>
        Measurements, <span>live in React</span>
      </h1>
      <p>
        Graticule loads a measurement, computes on it with SciPy&apos;s numbers and plots it, and
        all of that follows the data as it grows.
      </p>
      <div className="hero-actions">
        <Link href="/start.html">Start in five minutes</Link>
        <Link href="/gallery.html">Gallery</Link>
      </div>
    </header>
  );
}
