"""contrib/plot OUTPUT_DIR... [options]"""

import sys

from .options import read_options


def main() -> None:
    options = read_options()

    # Only now, because these need NumPy and Matplotlib.
    from .gallery import plot
    from .results import NotDrawable
    try:
        plot(options)
    except (NotDrawable, OSError) as error:
        print(f"duofrac-plot: error: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
