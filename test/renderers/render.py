"""Prints, as JSON, the HTML of each Markdown file that is named. Usage: render.py mkdocs|myst FILE..."""

import json
import sys
from pathlib import Path


def mkdocs(text):
    import markdown

    extensions = ["admonition", "attr_list", "def_list", "footnotes", "md_in_html", "meta", "tables"]
    extensions += [f"pymdownx.{name}" for name in ["arithmatex", "details", "superfences", "tabbed"]]
    settings = {"pymdownx.arithmatex": {"generic": True}, "pymdownx.tabbed": {"alternate_style": True}}
    return markdown.markdown(text, extensions=extensions, extension_configs=settings)


def myst(text):
    from docutils.core import publish_parts
    from myst_parser.parsers.docutils_ import Parser

    settings = {
        "myst_enable_extensions": ["amsmath", "attrs_block", "colon_fence", "deflist", "dollarmath"],
        "myst_dmath_double_inline": True,
        "math_output": "LaTeX",
        "doctitle_xform": False,
        # Messages hold line numbers, which a repair may change.
        "report_level": 5,
    }
    return publish_parts(text, parser=Parser(), writer="html5", settings_overrides=settings)["body"]


render = {"mkdocs": mkdocs, "myst": myst}[sys.argv[1]]
json.dump([render(Path(name).read_text(encoding="utf-8")) for name in sys.argv[2:]], sys.stdout)
