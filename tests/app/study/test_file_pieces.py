# Generated from nbs/app/study/file_pieces.ipynb: edit that, not this file.


from ivlit import simulate_market
from ivlit.app.study.file_pieces import Pieces, survey


def test_jobs_cover_every_row_once_and_keep_each_day_whole(tmp_path):
    quotes = simulate_market(6, 50).quotes
    for number, start in enumerate(range(0, 300, 70)):
        quotes.iloc[start : start + 70].to_csv(tmp_path / f"{number}.csv", index=False)
    (tmp_path / "9.csv").write_text("date,strike,bid,ask\n2001-01-02,1,2,3")
    pieces = Pieces(tmp_path, {}, piece_bytes=1)
    found = survey(pieces)
    parts = [part for job in found.jobs for part in job.quotes(pieces).values()]
    assert [size for part in parts for size in part.groupby("date").size()] == [50] * 6
    assert ["9.csv: no column for the type" in str(error) for error in found.failures] == [True]
