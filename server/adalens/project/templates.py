"""Files that a build makes sources from, such as `version.ads.in`. What it will make of them is not known."""

import os
import re
from collections.abc import Sequence

from adalens.project.file_names import suggested_unit
from adalens.project.sources import Folder, Listings, SourceSet

_MARK = r"\.(?:in|pre|tpl|tmpl|templ|template|j2|jinja|cmake|m4)"
# `x.private.ads` is the part of a specification that a build joins to the rest.
_TEMPLATE = re.compile(rf"([^.]+)(?:(?:\.ad[sba])?{_MARK}|(?:{_MARK}|\.private)\.ad[sb])", re.IGNORECASE)


class Templates(SourceSet):
    """Those in the folders among some other sets."""

    def __init__(self, sets: Sequence[SourceSet]) -> None:
        self._folders = [each for each in sets if isinstance(each, Folder)]

    def files(self, listings: Listings) -> dict[str, str]:
        return {
            os.path.join(folder, match[0]): suggested_unit(f"{match[1]}.ads")
            for each in self._folders
            for folder in each.folders(listings)
            for match in map(_TEMPLATE.fullmatch, listings.contents(folder).files)
            if match
        }


def is_template(path: str) -> bool:
    return _TEMPLATE.fullmatch(os.path.basename(path)) is not None
