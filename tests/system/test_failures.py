"""Whatever goes wrong on the command line gets one line and exit code 2, within 2 GB and 10 s."""

import bz2
import gzip
import io
import resource
import subprocess
import zipfile

import openpyxl
import pyarrow as pa
import pytest
from pyarrow import parquet

from ivlit import simulate_market
from ivlit.app.command_line import main


@pytest.fixture(scope="module")
def quotes(tmp_path_factory):
    path = tmp_path_factory.mktemp("failures") / "quotes.csv"
    simulate_market(6, 300).quotes.to_csv(path, index=False)
    return path


_NUMBERS = "rate dividend-yield underlying min-days factors workers bandwidth vol-range"
_OTHERS = "date expiry expiry-time dividends futures column kind decimal exercise forwards method"
_ABSURD = [f"--{x}={y}" for x in _NUMBERS.split() for y in ("1e308", "-1e308", "nan", "inf")]
_ABSURD += [f"--{name}={value}" for name in _OTHERS.split() for value in ("", "9999-99-99")]
_ABSURD += ["--date=9999-01-01", "--vol-range=2,1", "--bandwidth=0", "--rate=4.5", "--symbol=\n"]
_ABSURD += [
    "--column=strike=99",
    "--out=/dev/null/x",
    "--scheduler=nowhere://",
    f"--out={'x' * 999}",
]


def _refused(arguments, capsys):
    try:
        code = main(arguments)
    except SystemExit as stop:
        code = stop.code
    (line,) = capsys.readouterr().err.splitlines()
    assert code == 2
    assert "fault in ivlit" not in line
    return line


@pytest.mark.parametrize("flag", _ABSURD, ids=lambda flag: flag[:30])
def test_an_absurd_flag(quotes, flag, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    _refused(["study", str(quotes), flag], capsys)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "arguments",
    [
        "handout /dev/null/x",
        "handout x --only=nothing",
        "handout x --install-from=-e",
        "lab /dev/null",
    ],
)
def test_an_absurd_flag_of_the_course(arguments, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    _refused(arguments.split(), capsys)


@pytest.mark.parametrize("flag", ["--rate", "--dividends", "--futures"])
@pytest.mark.parametrize(
    "content",
    [b"", b"\x1f\x8b\x08 cut off", b"date,1M\n2001-01-02,x\n", b"date,rate\n2001-01-02,1e308\n"],
)
def test_a_damaged_companion_file(quotes, flag, content, capsys, tmp_path):
    (tmp_path / "damaged.csv").write_bytes(content)
    assert "damaged.csv" in _refused(["vols", str(quotes), flag, f"{tmp_path}/damaged.csv"], capsys)


@pytest.mark.parametrize("ending", ["> /dev/full", ">&-", "| head -c 1 > /dev/null"])
def test_output_that_cannot_be_written(command, quotes, ending):
    script = f"set -o pipefail; '{command}' vols '{quotes}' {ending}"
    done = subprocess.run(["bash", "-c", script], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert done.stderr.startswith("ivlit: cannot write the output")


def _saved(write):
    write(buffer := io.BytesIO())
    return buffer.getvalue()


def _stray_cell(row, column):
    book = openpyxl.Workbook()
    book.active.append(["strike", "price"])
    book.active.cell(row, column, 1)
    return _saved(book.save)


def _many_members(buffer):
    with zipfile.ZipFile(buffer, "w") as archive:
        for number in range(20_001):
            archive.writestr(f"{number}.csv", "")


def _many_cells(buffer):
    part = pa.table({"strike": pa.nulls(10**7, pa.bool_())})
    with parquet.ParquetWriter(buffer, part.schema) as file:
        for _ in range(6):
            file.write_table(part)


def _slowly_expanding():
    """Under 300 times its size, and over 2 GiB."""
    return gzip.compress(b"1,2\n" * 2**22, 1) * 130


_BEYOND_LIMITS = {
    "a stray cell": lambda: _stray_cell(1_000_000, 90),
    "a nearer stray cell": lambda: _stray_cell(500_000, 26),
    "expansion": lambda: bz2.compress(bytes(2**24)) * 1000,
    "size after decompression": _slowly_expanding,
    "members": lambda: _saved(_many_members),
    "nested archives": lambda: gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"x")))),
    "a line": lambda: b"strike,price\n" + b"1,2\n" * 200 + b"1" * 2**25,
    "columns": lambda: b"strike,price" + b",x" * 3000 + b"\n1,2" + b",3" * 3000,
    "cells of Parquet": lambda: _saved(_many_cells),
    "values of JSON": lambda: b"[" + b"[]," * 20_000_000 + b"[]]",
    "nesting of JSON": lambda: b"[" * 10**6,
}


@pytest.mark.delivery
@pytest.mark.parametrize("limit", [*_BEYOND_LIMITS, "size", "an endless device"])
def test_a_limit_is_enforced_before_the_memory_is_spent(command, tmp_path, limit):
    with (tmp_path / "file").open("wb") as file:
        file.write(_BEYOND_LIMITS[limit]()) if limit in _BEYOND_LIMITS else file.truncate(2**32)

    def capped():
        resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))

    words = [command, "vols", "/dev/zero" if "device" in limit else tmp_path / "file"]
    done = subprocess.run(words, capture_output=True, text=True, check=False, preexec_fn=capped)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "limit" in done.stderr.replace(str(tmp_path), "")
