# Generated from nbs/files/delimited.ipynb: edit that, not this file.


from ivlit.files.delimited import sample_lines


def test_a_sample_has_whole_lines_from_all_over_a_text():
    lines = sample_lines(memoryview(b"".join(b"%d,x\n" % n for n in range(10**5)))).split(b"\n")
    rows = [int(line.removesuffix(b",x")) for line in lines]
    assert rows[0] == 0 and rows[-1] > 95_000 and len(rows) == 480
