"""The Markdown extension that mkdocs.yml names. It only marks our blocks; blocks.py fills them in."""

import json
import re
from textwrap import dedent
from typing import Any
from xml.etree.ElementTree import Element, SubElement

import yaml
from markdown import Markdown
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor
from pymdownx.blocks import BlocksExtension, BlocksProcessor
from pymdownx.blocks.block import Block

BLOCK_TAG = "hamcore-block"
# Each block with its options.
BLOCKS: dict[str, tuple[str, ...]] = {
    "calculator": ("given",),
    "diagram": ("given",),
    "task": ("given", "find", "answer", "picture"),
    **dict.fromkeys(("worked-example", "table", "s-meter-table", "shortcuts", "displays", "chapters"), ()),
}
_OPTION_LINES = re.compile(r"^(( *)/{3,} *(?:calculator|diagram|task)\b.*\n)((?:\2 {4,}\S.*\n)+)", re.MULTILINE)
# MkDocs checks links against docs/, but passes over one with a scheme. generator/links.py checks ours.
_SCHEME = "hamcore:"


class _Marked(Block):
    ARGUMENT = None

    def on_create(self, parent: Element) -> Element:
        options = {name: self.options[name] for name in BLOCKS[self.NAME] if self.options[name] is not None}
        about = {"block": f"{self.NAME} {self.argument or ''}".strip(), "options": json.dumps(options)}
        return SubElement(parent, BLOCK_TAG, about)

    def on_markdown(self) -> str:
        return "block"

    def on_end(self, block: Element) -> None:
        block.set("closed", "yes")


class _OptionsAsText(Preprocessor):
    """Quotes a block's values, since YAML would read the code 010 as 8 and 1:4 as 64."""

    def run(self, lines: list[str]) -> list[str]:
        return _OPTION_LINES.sub(self._quoted, "\n".join(lines)).split("\n")

    @staticmethod
    def _quoted(block: re.Match[str]) -> str:
        try:
            options = yaml.load(dedent(block[3]), yaml.BaseLoader)
        except yaml.YAMLError:
            return block[0]
        return f"{block[1]}{block[2]}    {json.dumps(options, ensure_ascii=False)}\n"


class _NumberTabs(Treeprocessor):
    """`===` and `/// tab` each count from 1, so on one page their sets would switch each other."""

    def run(self, root: Element) -> None:
        sets = [each for each in root.iter("div") if "tabbed-set" in each.get("class", "").split()]
        for number, tabs in enumerate(sets, 1):
            for control in (*tabs, *tabs.findall("div[@class='tabbed-labels']/label")):
                for name in {"id", "name", "for"} & set(control.attrib):
                    control.set(name, re.sub(r"^__tabbed_\d+", f"__tabbed_{number}", control.attrib[name]))


class _HideSiteLinks(Treeprocessor):
    def run(self, root: Element) -> None:
        for link in root.iter("a"):
            if link.get("href", "").startswith(("~/", "~root/")):
                link.set("href", _SCHEME + link.attrib["href"])


class _RestoreSiteLinks(Postprocessor):
    def run(self, text: str) -> str:
        return text.replace(f'href="{_SCHEME}', 'href="')


class HamcoreExtension(BlocksExtension):
    def extendMarkdownBlocks(self, md: Markdown, block_mgr: BlocksProcessor) -> None:
        for name, options in BLOCKS.items():
            as_written = dict.fromkeys(options, (None, lambda value: value))
            block_mgr.register(type(name, (_Marked,), {"NAME": name, "OPTIONS": as_written}), {})
        # After fenced code has been put aside.
        md.preprocessors.register(_OptionsAsText(md), "options-as-text", 15)
        md.treeprocessors.register(_NumberTabs(md), "number-tabs", 1)
        md.treeprocessors.register(_HideSiteLinks(md), "hide-site-links", 1)
        md.postprocessors.register(_RestoreSiteLinks(md), "restore-site-links", 1)


def makeExtension(**options: Any) -> HamcoreExtension:
    return HamcoreExtension(**options)
