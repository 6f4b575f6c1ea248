"""Reads reports as their readers do."""

import html
import re
import subprocess
import unicodedata

from support.layers import run


def plain(markup):
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", markup, flags=re.S))


class Page:
    """An algorithm's HTML report, and its other results."""

    def __init__(self, folder, algorithm, **parameters):
        path = folder / "report.html"
        self.result = run(algorithm, **parameters, REPORT=str(path))
        self.html = path.read_text(encoding="utf-8")
        self.text = plain(self.html)
        self.title_page = plain(re.search("<header>.*</header>", self.html, re.S)[0])
        self.chapters = re.findall(r'<h2 id="[^"]*">(?:\d+\. )?(.*?)</h2>', self.html)

    def rows(self, heading):
        """Of the first table with a header under the last heading that ends so, as dicts."""
        part = re.split(f"{re.escape(heading)}</h[23]>", self.html)[-1]
        table = re.search("<thead>(.*?)</table>", part, re.S)[1]
        header, *rows = (
            [plain(cell).strip() for cell in re.split("<t[hd][^>]*>", row)[1:]]
            for row in table.split("<tr>")[1:]
        )
        return [dict(zip(header, row)) for row in rows]


def pdf_pages(path):
    found = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    return unicodedata.normalize("NFKC", found.stdout.decode()).split("\f")[:-1]
