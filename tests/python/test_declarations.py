"""The declarations of the datasets are complete, and agree with each other and with the graph of the models."""

import json
from collections import Counter

import pytest

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import all_datasets
from haishutsu.catalog.links import ADDED, ANY_YEAR, POSITIVE, links

DATASETS = all_datasets()
# These name what they count, as the fixed `establishments` does.
COUNTED = {"establishments", "enterprises", "records", "sites", "member_companies", "reporting_companies"}


def faults_of_conditions(dataset, conditions):
    columns = {column.name: column for column in dataset.columns}
    for name, code in conditions.items():
        if name not in columns:
            yield f"{dataset.name} has no column {name}"
        elif code not in (None, POSITIVE, ADDED) and code not in shipped_code_lists()[columns[name].code_list].codes:
            yield f"{name} has no code {code}"


def faults_of_link(dataset, link):
    if unknown := [name for name in (link.dataset, link.via) if name and name not in DATASETS]:
        return [f"there is no dataset {name}" for name in unknown]
    target, leader = DATASETS[link.dataset], DATASETS[link.via or dataset.name]
    return [
        *faults_of_conditions(target, dict.fromkeys(link.same) | link.codes),
        *faults_of_conditions(leader, dict.fromkeys(link.same + link.if_all_have) | link.for_rows),
    ]


def links_of(dataset):
    return [*(link for need in dataset.needs for link in need), *dataset.replaces]


def test_every_name_in_needs_and_replaces_exists():
    faults = [(each.name, faults_of_link(each, link)) for each in DATASETS.values() for link in links_of(each)]
    faults += [(each.name, list(faults_of_conditions(each, each.background or {}))) for each in DATASETS.values()]
    assert [fault for fault in faults if fault[1]] == []
    assert {each.change_instead for each in DATASETS.values()} <= {None, *DATASETS}


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ("gasoline_sale", "there is no dataset gasoline_sale"),
        ({"dataset": "voc_controls", "source": "311"}, "voc_controls has no column source"),
        ({"dataset": "voc_controls", "source_code": "399"}, "source_code has no code 399"),
        ({"dataset": "voc_controls", "same": "source_code"}, "gasoline_sales has no column source_code"),
    ],
)
def test_a_misspelled_link_is_found(entry, fault):
    [link] = links(entry)
    assert faults_of_link(DATASETS["gasoline_sales"], link) == [fault]


def test_needs_take_only_the_options_that_they_honour():
    for need in (need for each in DATASETS.values() for need in each.needs):
        assert len({link.via for link in need}) == 1
        assert not any(link.if_all_have or link.year == ANY_YEAR for link in need)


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


@pytest.fixture(scope="module")
def reach(built):
    """The published relations that each dataset feeds, the reconciliation aside."""
    manifest = json.loads((built.home / "target" / "manifest.json").read_text(encoding="utf-8"))
    nodes, found = manifest["nodes"], {}

    def published_below(node_id):
        if node_id not in found:
            children = [child for child in manifest["child_map"][node_id] if child.startswith("model.")]
            children = [child for child in children if "reconciliation" not in nodes[child]["tags"]]
            own = {nodes[child]["name"] for child in children if "inventory" in nodes[child]["tags"]}
            found[node_id] = own.union(*map(published_below, children))
        return found[node_id]

    return {name: published_below(f"source.haishutsu.inputs.{name}") for name in DATASETS}


def test_a_dataset_is_background_exactly_if_it_reaches_no_published_relation(reach):
    unreached = {name for name, relations in reach.items() if not relations}
    assert unreached == {name for name, dataset in DATASETS.items() if dataset.background == {}}
    assert "prtr_ink_sales" in unreached
    assert "voc_by_industry" in reach["voc_ink_sales"]


def test_linked_datasets_meet_in_a_published_relation(reach):
    pairs = [(each.name, link.dataset) for each in DATASETS.values() for link in links_of(each)]
    assert [(one, other) for one, other in pairs if not reach[one] & reach[other]] == []
