# Generated from nbs/files/rows.ipynb: edit that, not this file.


from ivlit.files.candidates import chosen_columns
from ivlit.files.rows import Known, typed_columns, with_problems
from ivlit.files.sources import Source
from ivlit.files.tables import tables_in


def test_only_rows_that_were_meant_as_quotes_count_as_unreadable():
    lines = [
        "strike,type,price",
        "100,C,1.5",
        ",,",
        "1O5,P,2",
        "strike,type,price",
        "110,P",
        "115,C,-",
    ]
    text = "\n".join([*lines, "120,C,1,9", "125,P,3", "130,P,3", "", "Downloaded today"])
    (table,) = tables_in(Source("x.csv", text.encode()), chosen_columns(None)[1])
    roles = {"strike": 0, "is_call": 1, "price": 2}
    raw = {role: table.columns[place] for role, place in roles.items()}
    quotes = with_problems(table, roles, typed_columns(raw, Known("."), len(table.lines))[0])
    assert len(quotes) == 7
    assert list(quotes["where"].dropna()) == [
        "x.csv, line 4: column 'strike' holds '1O5'",
        "x.csv, line 6: it has 2 fields, not 3",
        "x.csv, line 8: it has 4 fields, not 3",
    ]
