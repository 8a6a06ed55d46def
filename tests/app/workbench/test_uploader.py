# Generated from nbs/app/workbench/uploader.ipynb: edit that, not this file.


from ivlit.app.workbench.uploader import Uploader


def test_pieces_are_joined_and_a_short_or_huge_file_is_refused():
    refusals = []
    button = Uploader(refusals.append)
    for size in (5, 6):
        button._answer(None, {"begin": [{"name": f"{size}.csv", "size": size}]}, [])
        for piece in (b"ab", b"cde"):
            button._answer(None, {"place": 0}, [memoryview(piece)])
        button._answer(None, {"end": True}, [])
    assert [(x["name"], x["content"]) for x in button.value] == [("5.csv", b"abcde")]
    button._answer(None, {"begin": [{"name": "huge.csv", "size": 3 * 2**30}]}, [])
    assert "a piece is missing" in refusals[0]
    assert "huge.csv is over the limit" in refusals[1]
