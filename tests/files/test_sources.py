# Generated from nbs/files/sources.ipynb: edit that, not this file.


import bz2
import gzip
import io
import lzma
import tarfile
import tempfile
import zipfile
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
import pytest

from ivlit.core.checks import InputError
from ivlit.files.sources import (
    _IN_MEMORY,
    LARGEST_FILE,
    STUDY_FILES,
    Source,
    as_utf8,
    list_sources,
    unpack,
)


def _zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(f"{name}.csv", content)
    return buffer.getvalue()


def test_nested_archives_unpack_in_the_order_of_their_names():
    packed = _zipped(
        b=gzip.compress(b"second"), a=bz2.compress(b"first"), c=lzma.compress(b"third")
    )
    assert [file.content for file in unpack(Source("x", packed))] == [b"first", b"second", b"third"]


def test_compression_is_told_by_content_at_any_level_and_depth():
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w:gz") as archive:
        entry, inner = tarfile.TarInfo("a.csv"), bz2.compress(b"text", 1)
        entry.size = len(inner)
        archive.addfile(entry, io.BytesIO(inner))
    for packed in [
        buffer.getvalue(),
        bz2.compress(b"text", 5),
        pa.compress(b"text", "zstd", asbytes=True),
    ]:
        assert [file.content for file in unpack(Source("x.csv", packed))] == [b"text"]


def test_a_folder_does_not_list_the_results_of_a_study(tmp_path):
    (tmp_path / "out").mkdir()
    for name in ["vols.csv.gz", "out/mine.csv", *(f"out/{name}" for name in STUDY_FILES)]:
        (tmp_path / name).touch()
    assert [Path(file.name).name for file in list_sources(tmp_path)] == ["mine.csv", "vols.csv.gz"]


def test_bombs_and_oversized_files_are_refused(tmp_path):
    with pytest.raises(InputError, match="times its size"):
        list(unpack(Source("x", gzip.compress(bytes(2**22)) * 1000)))
    with pytest.raises(InputError, match="times its size"):
        list(unpack(Source("x", _zipped(a=bytes(70 * 2**20)))))
    with (tmp_path / "sparse.csv").open("wb") as file:
        file.truncate(LARGEST_FILE + 1)
    with pytest.raises(InputError, match="2 GiB"):
        Source(str(tmp_path / "sparse.csv")).read()


def _large_text():
    """Lines that all differ, and more of them than are kept in memory."""
    return (b"," * 1020).join(b"%d\n" % number for number in range(140_000))


def test_what_waits_on_disk_comes_back_whole():
    content = _large_text() + np.random.default_rng(0).bytes(2**20)
    assert len(content) > _IN_MEMORY + 2**21
    assert [file.content == content for file in unpack(Source("x", gzip.compress(content, 1)))] == [
        True
    ]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_not_blamed_on_the_archive(monkeypatch):
    monkeypatch.setattr(tempfile, "TemporaryFile", partial(open, "/dev/full", "r+b"))
    with pytest.raises(InputError, match=r"no room for x .*TMPDIR"):
        list(unpack(Source("x", gzip.compress(_large_text(), 1))))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_every_encoding_gives_the_same_text(encoding):
    assert as_utf8("Fälligkeit;€\r\n1;2".encode(encoding)).decode() == "Fälligkeit;€\n1;2"
