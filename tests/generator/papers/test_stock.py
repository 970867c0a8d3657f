from generator.bank import BUNDLED, bundled_bank
from generator.papers.picking.stock import facts_in, facts_of
from generator.templates.source import Source


def test_the_head_of_every_bundled_template_gives_the_facts_of_the_whole():
    bank = bundled_bank()
    for topic in bank.topics():
        wholes = [Source.from_path(BUNDLED / f"{name.replace('.', '/')}.yaml") for name in bank.ids(topic)]
        assert facts_in(bank, topic) == list(map(facts_of, wholes))
