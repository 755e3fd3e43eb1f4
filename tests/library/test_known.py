from configurator import check


def test_known_stands_in_for_a_field_only_while_it_is_missing():
    assert check("RNFTL2505").facts["nut_length"] == 66
    assert check("RNFTL2505A5").facts["nut_length"] == 66
    assert "nut_length" not in check("RNFTL2505A2.5").facts
