# Generated from nbs/files/names.ipynb: edit that, not this file.


from ivlit.files.names import NAMES, VENDORS, name_and_side, vendor_of


def test_names_are_known_however_they_are_written():
    found = [
        name_and_side(name) for name in [" Fälligkeit ", "IV (%)", "[P_ASK]", "Bid.1", "Close"]
    ]
    assert found == [
        ("falligkeit", None),
        ("iv", None),
        ("ask", False),
        ("bid", None),
        ("close", None),
    ]


def test_every_vendor_is_found_by_its_own_marks_and_names_real_roles():
    for vendor in VENDORS:
        assert vendor_of(vendor.marks.upper().split()) is vendor
        assert vendor.columns.keys() <= NAMES.keys()
