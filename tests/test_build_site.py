import json

import pytest

from tools.build_site import archive_names

PACKAGE = {"id": "@xterm/xterm@6.0.0", "name": "@xterm/xterm", "filename": "xterm-xterm-6.0.0.tgz"}


@pytest.mark.parametrize("printed", [[PACKAGE], {"@xterm/xterm": PACKAGE}], ids=["11", "12"])
def test_the_output_of_either_npm_is_read(printed):
    assert archive_names(json.dumps(printed)) == {"@xterm/xterm@6.0.0": "xterm-xterm-6.0.0.tgz"}
