import { withBase } from '@rspress/core/runtime';
import { Link } from '@rspress/core/theme';
import type { ReactElement } from 'react';

interface ThumbnailProps {
  /** The page that runs the example, and the example's file name: `plots#MillionExample`. */
  of: string;
  caption: string;
}

/** A picture of an example, which links to it. `scripts/docs-pictures.js` takes the pictures. */
export default function Thumbnail({ of, caption }: ThumbnailProps): ReactElement {
  const [page, example] = of.split('#');
  return (
    <Link className="thumbnail" href={`/${page}.html#${example}`}>
      {['light', 'dark'].map((scheme) => (
        <img
          key={scheme}
          className={`only-${scheme}`}
          src={withBase(`/gallery/${example}.${scheme}.webp`)}
          alt=""
          loading="lazy"
        />
      ))}
      <span>{caption}</span>
    </Link>
  );
}
