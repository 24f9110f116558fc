"""The declarations of the datasets are complete."""

from collections import Counter

from haishutsu.catalog.datasets import all_datasets

DATASETS = all_datasets()
# These name what they count, as the fixed `establishments` does.
COUNTED = {"establishments", "enterprises", "records", "sites", "member_companies", "reporting_companies"}


def test_every_dataset_has_titles_of_its_own_and_a_publisher():
    for each in DATASETS.values():
        assert not each.title_ja.isascii(), each.name
        assert each.title_en.isascii() and each.title_en[0].isupper(), each.name
        assert not each.publisher.isascii(), each.name
        assert each.description.endswith("."), each.name
    titles = Counter(title for each in DATASETS.values() for title in (each.title_ja, each.title_en))
    assert [title for title, count in titles.items() if count > 1] == []


def test_every_measure_ends_in_its_unit_and_has_a_minimum_and_a_japanese_title():
    for dataset in DATASETS.values():
        for measure in dataset.measures:
            place = f"{dataset.name}.{measure.name}"
            is_counted = measure.unit == "count" and measure.name in COUNTED
            assert is_counted or measure.name.endswith(f"_{measure.unit}"), place
            assert measure.min is not None, place
            assert measure.title_ja and not measure.title_ja.isascii(), place
