from hatchling.builders.wheel import WheelBuilder

from tests.conftest import ROOT


def test_the_wheel_holds_every_page_and_static_file():
    packed = {x.distribution_path for x in WheelBuilder(str(ROOT)).recurse_included_files()}
    files = [x for x in (ROOT / "templates" / "web").rglob("*") if x.is_file()]
    needed = {str("compliance" / x.relative_to(ROOT)) for x in files}
    assert needed and needed <= packed
