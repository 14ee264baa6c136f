"""A firm's templates, made to last from one release to the next."""

import logging
from collections.abc import Callable

Warn = Callable[[str], object]
log: Warn = logging.getLogger("calcdoc").warning  # for a caller that does not gather the warnings
