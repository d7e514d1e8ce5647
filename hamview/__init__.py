"""The parts of a page that change with its inputs. The same code writes them at build time and in the browser."""
